"""What a rule base records of how it was built."""

from dataclasses import dataclass
from enum import StrEnum

from article_rules.analysis.senses import Synsets


class Protocol(StrEnum):
    ONE_CORPUS = "one-corpus"
    """Every phrase both makes rules and scores them."""
    TWO_CORPORA = "two-corpora"
    """Section 4.2 of Ototake et al.: rules start at 1/1, and a second corpus scores them."""


@dataclass(frozen=True, slots=True)
class Settings:
    synsets: Synsets
    parser: str
    min_count: int
    examples: int  # the most for one rule
    protocol: Protocol
    documents: int
    words: int
    phrases: int
    scoring_words: int
    scoring_phrases: int
    contexts: int
    rules: int
    sentences: int
    analyser: str = ""  # the parser and its tagger's digest, where the file records them
