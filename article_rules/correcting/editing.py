"""The edit that gives a phrase an article, and changes nothing else."""

import re
import unicodedata
from dataclasses import dataclass

from article_rules.analysis.lexicon.sound import WINDOW, Sound, indefinite, sound
from article_rules.analysis.phrase import Article, Phrase, Written
from article_rules.correcting.capitals import (
    first_word,
    has_passing_capital,
    in_capitals,
    opens_sentence,
)
from article_rules.documents.edits import Edit
from article_rules.documents.prose import OPAQUE
from article_rules.ranking.sites import is_foreign

_CLOSERS = dict(zip("\"'“‘«([*_", "\"'”’»)]*_", strict=True))
_BLANKS = re.compile(r"[^\S\n\r\v\f\x1c-\x1e\x85\u2028\u2029]*")
_SPACE = re.compile(r"\s*")
_INSIDE_WORD = re.compile(r"(?:[^\W_]|\w[-_'’/\\&]|[@#\u0300-\u036f])\Z")
_SURE = {Sound.A: "a", Sound.AN: "an"}


@dataclass(frozen=True, slots=True)
class Choice:
    """An article for a phrase, spelt out, with the edit that puts it there."""

    word: str  # "a", "an", "the" or ""
    edit: Edit


def choose(text: str, phrase: Phrase, article: Article) -> Choice | None:
    """How to give `phrase` this article. None where it would have to split a word, or to guess
    how code or maths is read aloud."""
    written = phrase.written
    if written is None:
        return _insertion(text, phrase, article)
    if article is Article.NONE:
        return Choice("", _deletion(text, phrase, written))
    if article is phrase.article:
        unchanged = Edit(written.start, written.end, text[written.start : written.end])
        return mend_sound(text, phrase) or Choice(written.text.lower(), unchanged)
    word = _spelt(text, phrase, _next_word(text, written), article)
    return _replacement(phrase, written, word) if word else None


def mend_sound(text: str, phrase: Phrase) -> Choice | None:
    """The other of "a" and "an", if the written one is surely wrong."""
    written = phrase.written
    if written is None or written.article is not Article.A or is_foreign(phrase):
        return None
    if phrase.sentence.forms[phrase.first] in ("a", "an", "the"):
        return None  # one of the two is wrong, whatever their sound
    position = _next_word(text, written)
    spoken = _spoken(text, phrase, position)
    word = _SURE.get(sound(text, position) if spoken is None else sound(spoken, 0))
    if word is None or word == written.text.lower():
        return None
    if written.text == "A" and not (
        in_capitals(phrase) or opens_sentence(text, phrase, written.start)
    ):
        return None  # the letter, as in "plan A is"
    return _replacement(phrase, written, word)


def _next_word(text: str, written: Written) -> int:
    return _end_of(_SPACE, text, written.end)


def _end_of(pattern: re.Pattern[str], text: str, start: int) -> int:
    match = pattern.match(text, start)
    return match.end() if match else start


def _spelt(text: str, phrase: Phrase, position: int, article: Article) -> str | None:
    if article is Article.THE:
        return "the"
    spoken = _spoken(text, phrase, position)
    return indefinite(text, position) if spoken is None else _SURE.get(sound(spoken, 0))


def _spoken(text: str, phrase: Phrase, position: int) -> str | None:
    """The text from `position` as it is read aloud, if the phrase opens with code or maths."""
    sentence, index = phrase.sentence, first_word(phrase)
    span, start = sentence.spans.get(index), sentence.starts[index]
    if span is None and text[start] != OPAQUE:
        return None
    spoken = span.spoken if span and span.spoken else OPAQUE
    return f"{text[position:start]}{spoken} {text[start + 1 : start + WINDOW]}"


def _replacement(phrase: Phrase, written: Written, word: str) -> Choice:
    if written.text.isupper() and (len(written.text) > 1 or in_capitals(phrase)):
        cased = word.upper()
    else:
        cased = word.capitalize() if written.text[0].isupper() else word
    return Choice(word, Edit(written.start, written.end, cased))


def _deletion(text: str, phrase: Phrase, written: Written) -> Edit:
    start, end = written.start, _end_of(_BLANKS, text, written.end)
    if text[end : end + 1].isspace():
        # The line ends here, so the blank to take is the one before.
        while start and _BLANKS.fullmatch(text[start - 1]):
            start -= 1
    index = first_word(phrase)
    word, letter = phrase.sentence.words[index], phrase.sentence.starts[index]
    if written.text[0].isupper() and word.islower() and opens_sentence(text, phrase, written.start):
        return _with_letter(text, Edit(start, end, ""), letter, word[0].upper())
    return Edit(start, end, "")


def _insertion(text: str, phrase: Phrase, article: Article) -> Choice | None:
    position = _insertion_point(text, phrase)
    if article is Article.NONE:
        return Choice("", Edit(position, position, ""))
    if _INSIDE_WORD.search(text, max(position - 2, 0), position):
        return None
    if not (word := _spelt(text, phrase, position, article)):
        return None
    index = first_word(phrase)
    first, letter = phrase.sentence.words[index], phrase.sentence.starts[index]
    if in_capitals(phrase):
        return Choice(word, Edit(position, position, f"{word.upper()} "))
    # A writer who starts sentences in lower case is left to it.
    if (first.islower() and first[0].isalpha()) or not opens_sentence(text, phrase, position):
        return Choice(word, Edit(position, position, f"{word} "))
    edit = Edit(position, position, f"{word.capitalize()} ")
    if has_passing_capital(phrase):
        edit = _with_letter(text, edit, letter, first[0].lower())
    return Choice(word, edit)


def _with_letter(text: str, edit: Edit, position: int, letter: str) -> Edit:
    """`edit`, stretched to change the case of a later letter, unless that would respell it."""
    if letter.swapcase() != text[position] or len(letter) > 1:
        return edit
    return Edit(edit.start, position + 1, edit.replacement + text[edit.end : position] + letter)


def _insertion_point(text: str, phrase: Phrase) -> int:
    position = phrase.start
    while position < phrase.end - 1 and text[position] in _CLOSERS:
        position += 1
    if position and unicodedata.category(text[position - 1]) == "Sc":
        position -= 1
    while position and _opens_just(text, position - 1, phrase):
        position -= 1
    return position


def _opens_just(text: str, position: int, phrase: Phrase) -> bool:
    """Whether a quote or bracket at `position` encloses no more than the phrase."""
    closer = _CLOSERS.get(text[position])
    if closer is None:
        return False
    found = re.compile(rf"{re.escape(closer)}(?![^\W_])").search(
        text, phrase.start + 1, phrase.end + 4
    )
    if found is None:
        return False
    if found.end() < phrase.end:
        return True  # a "smart" phone
    between = text[phrase.end : found.start()]
    if between.strip("".join(_CLOSERS.values())) not in ("", ".", ",", "!", "?"):
        return False
    if closer in ")]":
        # After a noun the bracket holds an aside, which keeps its article: my pet (a dog).
        before = phrase.sentence.tags[max(phrase.first - 2, 0) : phrase.first]
        return not any(tag.startswith("NN") for tag in before)
    # "Good idea," he said: with its own punctuation, the phrase is a whole utterance.
    return not (between and opens_sentence(text, phrase, position + 1))
