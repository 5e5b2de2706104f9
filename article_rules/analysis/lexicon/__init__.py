"""What is known of single words: lemmas, senses, topics and sounds."""
