"""Which capitals an article takes, and gives to or takes from the word after it."""

import re

from article_rules.analysis.lexicon.wordnet import noun_class
from article_rules.analysis.phrase import Phrase, Sentence
from article_rules.documents.prose import OPAQUE

_NEARBY_WORDS = 6
_LOOK_BACK = 40
_MARK = rf"[^\w{OPAQUE}]"
_ONLY_MARKS = re.compile(rf"{_MARK}*(?:(?:\d{{1,3}}|[a-z])[.)]{_MARK}+)?")  # a bullet, "1." or "a)"
_OPENS_SPEECH = re.compile(r"""[,:.!?]\s*["“‘'«]\Z""")
_MAY_OPEN_SENTENCE = re.compile(rf"""(?:[:.!?]\s*|["“‘(]|\n{_MARK}*)\Z""")
_TITLE_WORD_LETTERS = 4


def opens_sentence(text: str, phrase: Phrase, position: int) -> bool:
    """Whether a sentence, or one quoted in it, begins at `position`."""
    start = phrase.sentence.start
    if position - start <= _LOOK_BACK and _ONLY_MARKS.fullmatch(text, start, position):
        return True
    back = max(position - _LOOK_BACK, 0)
    if _OPENS_SPEECH.search(text, back, position):
        return True
    # After a colon, say, only the writer's own capital shows that a sentence begins.
    capital = phrase.written.text.istitle() if phrase.written else has_passing_capital(phrase)
    return capital and _MAY_OPEN_SENTENCE.search(text, back, position) is not None


def in_capitals(phrase: Phrase) -> bool:
    """Whether the text around the phrase is written in capitals."""
    words = _nearby_words(phrase.sentence, phrase.first)
    return sum(len(word) > 1 for word in words) > 1 and all(map(str.isupper, words))


def has_passing_capital(phrase: Phrase) -> bool:
    """Whether the first word would lose its capital in the middle of a sentence."""
    sentence = phrase.sentence
    index = first_word(phrase)
    word = sentence.words[index]
    stem = re.split(r"[-'’.&]", word)[0]
    if len(stem) < 2 or not (word[0].isupper() and word[1:].islower()):
        return False  # "I", "X-ray", "NASA", "YouTube"
    if sentence.vocabulary.usually_capitalised(sentence.forms[index]) or _in_title(sentence, index):
        return False
    if not sentence.tags[index].startswith("NNP"):
        return True
    # A tagger takes many an opening noun for a name: believe it of a longer name or a rare word.
    longer_name = index + 1 < phrase.stop and sentence.words[index + 1][0].isupper()
    return not longer_name and bool(noun_class(sentence.lemmas[index]))


def first_word(phrase: Phrase) -> int:
    """The index of the phrase's first word that is no quote or other mark."""
    words = phrase.sentence.words
    inside = range(phrase.first, phrase.stop)
    return next((i for i in inside if words[i][0].isalnum() or words[i] == OPAQUE), phrase.first)


def _in_title(sentence: Sentence, index: int) -> bool:
    """Whether Every Longer Word Has a Capital, and not just because the others are names."""
    longer = [w for w in _nearby_words(sentence, index) if len(w) >= _TITLE_WORD_LETTERS]
    ordinary = [
        word for word in longer if not sentence.vocabulary.usually_capitalised(word.lower())
    ]
    return len(ordinary) > 1 and all(word[0].isupper() for word in longer)


def _nearby_words(sentence: Sentence, index: int) -> list[str]:
    words = sentence.words[max(index - _NEARBY_WORDS, 0) : index + _NEARBY_WORDS]
    return [word for word in words if word.lower() != word.upper()]
