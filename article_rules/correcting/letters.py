"""What only looks like an article or a noun: a variable, a letter, an article that is named."""

import re
from itertools import takewhile

from article_rules.analysis.phrase import FINITE_TAGS, Article, Phrase
from article_rules.correcting.findings import Finding

_LOOK_BACK = 16
_VERBS = FINITE_TAGS | {"VB"}
_OPERATOR = "[=+*/×·^<>≤≥≠−]"
_AFTER_OPERATOR = re.compile(rf"(?:\S {_OPERATOR}|=)\s*\(?\Z")
_FACTOR = re.compile(
    rf" +(?:[b-z](?:[\^_]?\d)? ?{_OPERATOR}|[a-z]{{1,4}}\([a-z\d](?<!\(s)"
    r"|(?:over|times|plus|minus|mod|in|to) [b-zA-Z](?![\w-]))"
)
_OPENS_CLAUSE = frozenset("if when whenever while where since because then here suppose".split())  # noqa: SIM905
_NAMES_VARIABLE = re.compile(
    r"\b(?:variable|parameter|constant|coefficient|value|point|element|vector|number|integer|node"
    r"|vertex|letter|symbol|word|article)s? \Z"
)
_OPENS_NO_PHRASE = re.compile(
    r"(?:and|or|but|is|are|was|were|be|has|denotes?|equals|before|with|when|instead|from|by|as)"
    r"(?![\w-])"
)


def is_letter(finding: Finding, text: str) -> bool:
    phrase = finding.phrase
    written, first = phrase.written, phrase.sentence.words[phrase.first]
    if written is None:
        return phrase.stop - phrase.first == 1 and len(first) == 1 and "a" <= first <= "z"
    if _OPENS_NO_PHRASE.match(text, phrase.start):
        return True  # "the words an and the"
    if written.text == "A" and phrase.first and first.isupper():
        return not finding.choice.word  # in capitals: "BRING FORM A TOMORROW"
    return written.article is Article.A and _is_variable(phrase, text, written.start, written.end)


def _is_variable(phrase: Phrase, text: str, start: int, end: int) -> bool:
    sentence, back = phrase.sentence, max(start - _LOOK_BACK, 0)
    tag, word = sentence.tags[phrase.first], sentence.forms[phrase.first]
    if tag == "VBZ":
        return True
    if text[start:end] != "a":
        return False
    if _AFTER_OPERATOR.search(text, back, start) or _FACTOR.match(text, end):
        return True
    if tag == "NNS" and phrase.first and sentence.forms[phrase.first - 1] in _OPENS_CLAUSE:
        # "When a increases, …" has no other verb, unlike "when a students come".
        clause = takewhile(str.isalpha, sentence.tags[phrase.first :])
        return _VERBS.isdisjoint(clause)
    # "The constant a depends on it", but "give the constant a name".
    no_object = tag in ("NNS", "MD", "IN", "TO", "WDT", "PRP") or word == "such"
    return no_object and _NAMES_VARIABLE.search(text, back, start) is not None
