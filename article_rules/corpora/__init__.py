"""Native text, corrected essays, CoNLL-U and the scorers' inputs."""
