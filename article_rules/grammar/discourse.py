"""What the rest of a text says about a phrase."""

from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from article_rules.analysis.features import RECENT_SENTENCES
from article_rules.analysis.phrase import Analysis, Article, Phrase, Sentence
from article_rules.analysis.text.tokens import SYMBOL
from article_rules.documents.prose import OPAQUE
from article_rules.grammar.word_classes import listed, table

_TECHNICAL_SHARE = 0.025
_WORDS_READ = 3000
_PERSONAL = ("my", "me", "he", "she", "people")


class Setting(NamedTuple):
    mentioned: bool = False
    """An earlier phrase may name the same thing: it has the noun, its number and its modifiers."""
    particular: bool = False
    """That phrase is near, and brought in one particular thing: "a chess society", "two maps"."""
    whole: str = ""
    """A noun just before, of which this one names a part: "bike", for "saddle"."""
    named: bool = False
    """The text gave it as a name, with no article: "a library called arrow", "ultrasound (US)"."""
    technical: bool = False


ALONE = Setting()
"""Of a phrase with no text around it."""


@dataclass(slots=True)
class _Mention:
    phrase: Phrase
    sentence: int
    article: Article


class Discourse:
    """Follows a text's phrases, which must be given in order."""

    def __init__(self, analysis: Analysis) -> None:
        self._numbers: dict[Sentence, int] = {s: n for n, s in enumerate(analysis.sentences)}
        self._mentions: dict[str, _Mention] = {}
        self._names: set[str] = set()
        self._plain = Setting(technical=is_technical(analysis))

    def setting(self, phrase: Phrase) -> Setting:
        noun, now = phrase.sentence.lemmas[phrase.head], self._numbers[phrase.sentence]
        if (
            self._names
            and phrase.first == phrase.head
            and phrase.sentence.words[phrase.head] in self._names
        ):
            return self._plain._replace(named=True)
        earlier = self._mentions.get(noun)
        if earlier and _may_be_same(earlier.phrase, phrase):
            particular = now - earlier.sentence <= RECENT_SENTENCES and _is_particular(earlier)
            return Setting(mentioned=True, particular=particular, technical=self._plain.technical)
        for whole in _wholes().get(noun, ()):
            if (mention := self._mentions.get(whole)) and now - mention.sentence <= 1:
                written = mention.phrase.sentence.forms[mention.phrase.head]
                return self._plain._replace(whole=written)
        return self._plain

    def note(self, phrase: Phrase, article: Article) -> None:
        """`article` is the corrected one, so that a second correction finds the same settings."""
        mention = _Mention(phrase, self._numbers[phrase.sentence], article)
        self._mentions[phrase.sentence.lemmas[phrase.head]] = mention
        if phrase.written is None and article is Article.NONE and (name := _name_given(phrase)):
            self._names.add(name)


def is_technical(analysis: Analysis) -> bool:
    """Whether the text is science, mathematics or computing."""
    terms, lemmas = listed("technical"), list[str]()
    for sentence in analysis.sentences:
        lemmas += sentence.lemmas
        if len(lemmas) > _WORDS_READ:
            break
    found = sum(lemma in terms or lemma in (OPAQUE, SYMBOL, SYMBOL.lower()) for lemma in lemmas)
    personal = sum(map(lemmas.count, _PERSONAL))
    return found > max(_TECHNICAL_SHARE * len(lemmas), personal)


def _name_given(phrase: Phrase) -> str:
    words, stop = phrase.sentence.words, phrase.stop
    if stop + 2 < len(words) and words[stop] == "(" and words[stop + 2] == ")":
        short = words[stop + 1].isupper() and words[stop + 1][0] == words[phrase.first][0].upper()
        return words[stop + 1] if short and phrase.sentence.tags[phrase.head] == "NN" else ""
    called = phrase.first > 1 and words[phrase.first - 1] in ("called", "named")
    if called and phrase.first + 1 == stop and phrase.sentence.tags[phrase.first - 2] == "NN":
        return words[phrase.first]
    return ""


def _may_be_same(earlier: Phrase, later: Phrase) -> bool:
    words = earlier.sentence.forms[earlier.first : earlier.stop]
    return all(word in words for word in later.sentence.forms[later.first : later.stop])


def _is_particular(mention: _Mention) -> bool:
    phrase = mention.phrase
    counted = phrase.sentence.tags[phrase.first] == "CD"
    # "Tennis is a sport" says what tennis is, and brings in no second thing.
    verb = "" if phrase.verb_before is None else phrase.sentence.lemmas[phrase.verb_before]
    return (mention.article is Article.A or counted) and verb not in ("", "be", "become")


@cache
def _wholes() -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for wholes, parts in table("parts").items():
        for part in parts.split():
            found.setdefault(part, []).extend(wholes.split())
    return found
