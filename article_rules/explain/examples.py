"""The example sentences closest to a phrase: the same noun and reason first."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain

from article_rules.analysis.phrase import Article, Phrase
from article_rules.explain.bank import PAIRS, Bank, Entry, article_shown
from article_rules.rules.rule import Example

# These points have nothing to do with the noun, so their examples serve no other point.
_APART = {"two-determiners", "pronoun", "vowel-sound", "consonant-sound"}
# An example of these shows its noun in a special use: "by car" says nothing of "car" elsewhere.
_IDIOMS = {"transport", "institution", "numbered", "time-without-article", "rate"}
_IDIOMS |= {"set-phrase", "set-phrase-with-a", "set-phrase-with-the"}
# The groups that a reason borrows when it has none of its own for the article.
_BORROWED = {
    "singular-countable": ("shared-setting",),
    "if-known": ("identified-by-clause", "mentioned-before"),
    "if-new": ("singular-countable", "first-mention"),
    "if-general": ("general-plural",),
    "less-usual": ("native-use",),
}
_PLAINEST = {Article.A: "singular-countable", Article.THE: "shared-setting"}
_MOST_COMPARED = 60


@dataclass(frozen=True, slots=True)
class _Wanted:
    word: str
    groups: tuple[str, ...]
    heads: tuple[str, ...]  # the writer's form of the noun first
    opening: str  # the word before the phrase and its bracket: "by ["
    beginning: str  # "[the first "
    closing: str  # "] of"

    def closeness(self, entry: Entry) -> float:
        line = entry.line.lower()
        return (
            4 * (entry.reason in self.groups)
            + 3 * (entry.reason == PAIRS and self.groups[0].startswith("if-"))
            + 3 * (f"{self.heads[0]}]" in line)
            + 2 * (self.opening in f" {line}")
            + 2 * (self.beginning in line)
            + (self.closing in line)
            + (f"[{self.word} " in line) / 2
            - len(line) / 1000
        )

    def fits(self, entry: Entry) -> bool:
        """Whether an example with the same noun shows it in a like use."""
        if entry.reason in self.groups:
            return True
        special = entry.reason in _IDIOMS or self.groups[0] in _IDIOMS
        return not special or self.opening in f" {entry.line.lower()}"


def closest_examples(
    banks: Sequence[Bank], phrase: Phrase, word: str, why: str, lang: str
) -> list[Example]:
    """From each bank in turn, the closest example with the noun and the closest for the reason."""
    wanted = _wanted(phrase, word, why)
    return [entry.example_in(lang) for bank in banks for entry in _closest(bank, wanted)]


def shows_article(example: Example, word: str) -> bool:
    return Article.spelt(article_shown(example)) is Article.spelt(word)


def _wanted(phrase: Phrase, word: str, why: str) -> _Wanted:
    forms, article = phrase.sentence.forms, Article.spelt(word)
    head, lemma = forms[phrase.head], phrase.sentence.lemmas[phrase.head]
    plural = phrase.sentence.tags[phrase.head] == "NNS"
    borrowed = _BORROWED.get(why, ())
    if why in ("native-use", "less-usual", "if-general"):
        bare = "general-plural" if plural else "general-idea"
        borrowed = (_PLAINEST.get(article, bare), "uncountable")
    elif why == "singular-countable" and article is Article.A:
        borrowed = ()
    return _Wanted(
        word,
        (why, *borrowed),
        # Only under "the" does a noun mean the same in the singular and the plural.
        (head, lemma if plural else f"{head}s") if article is Article.THE else (head,),
        f" {forms[phrase.first - 1]} [" if phrase.first else "\n",
        f"[{word} {forms[phrase.first]}".replace("[ ", "["),
        f"] {forms[phrase.stop]} " if phrase.stop < len(forms) else "\n",
    )


def _closest(bank: Bank, wanted: _Wanted) -> Iterator[Entry]:
    article, why = Article.spelt(wanted.word), wanted.groups[0]
    with_noun = [
        entry
        for head in wanted.heads
        for entry in bank.by_head.get((article, head), ())
        if (entry.reason == why or _APART.isdisjoint((entry.reason, why))) and wanted.fits(entry)
    ]
    best = max(with_noun, key=wanted.closeness, default=None)
    if best:
        yield best
    groups = (bank.by_reason.get((article, group)) for group in wanted.groups)
    group = next(filter(None, groups), [])
    # A large group is first narrowed by a plain search, which is many times quicker.
    alike = (e for e in group if wanted.opening in e.line or wanted.beginning in e.line)
    same_noun = (entry for entry in with_noun if entry.reason in wanted.groups)
    compared = list(dict.fromkeys(chain(same_noun, alike, group[:3])))[:_MOST_COMPARED]
    ranked = sorted((e for e in compared if e is not best), key=wanted.closeness, reverse=True)
    yield from ranked[: 1 if best else 2]
