"""The N best versions of a sentence, reranked (Mizumoto and Matsumoto)."""
