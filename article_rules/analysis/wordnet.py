"""The shipped WordNet table."""


def noun_class(lemma: str) -> str:
    return ""
