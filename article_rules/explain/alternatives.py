"""The other ways in which a phrase could be written."""

from collections.abc import Iterator
from dataclasses import dataclass

from article_rules.analysis.phrase import Article, Phrase
from article_rules.correcting.capitals import in_capitals
from article_rules.correcting.editing import Choice, choose
from article_rules.correcting.findings import Finding
from article_rules.correcting.status import Status
from article_rules.documents.edits import Edit
from article_rules.grammar.clues import Clues
from article_rules.grammar.inflection import in_other_number
from article_rules.grammar.number import needs_plural, other_number
from article_rules.grammar.points import Point
from article_rules.grammar.readings import LESS_USUAL, other_reading
from article_rules.rules.matcher import RuleBase

_WORTH_OFFERING = 0.02
_OPEN_TO_NUMBER = {"singular-countable", "a-with-plural", "doubt-number", "doubt-known"}
_ONE_MEANT = {"singular-countable describing", "singular-countable known"}


@dataclass(frozen=True, slots=True)
class Option:
    choice: Choice  # of the article alone
    point: Point
    confidence: float
    noun: str = ""  # in its other number, if that changes too


def options(text: str, finding: Finding, clues: Clues, why: Point, rules: RuleBase) -> list[Option]:
    """Those that are possible in the sentence, likeliest first. A doubt has at least one."""
    if finding.status is Status.UNSURE:
        return []
    found = list(_other_articles(text, finding, clues, why))
    if finding.status is Status.RIGHT:
        return found
    # After "the name of" or "as", say, one is surely meant.
    open_to_number = why.id in _OPEN_TO_NUMBER and why.key not in _ONE_MEANT
    if (open_to_number or needs_plural(clues)) and (numbered := _other_number(text, clues, rules)):
        found.insert(0 if why.id == "doubt-number" else len(found), numbered)
    if finding.status is Status.DOUBT and not found:
        rivals = (
            (each, choose(text, clues.phrase, each.article))
            for each in clues.verdict.candidates[1:2]
        )
        found += (Option(choice, LESS_USUAL, each.confidence) for each, choice in rivals if choice)
    return found


def with_noun(text: str, clues: Clues, option: Option) -> Edit:
    """The edit that changes both the article and the noun."""
    sentence, edit = clues.phrase.sentence, option.choice.edit
    written = sentence.words[clues.phrase.head]
    end = sentence.starts[clues.phrase.head] + len(written)
    # The article's edit may have changed the noun's first letter.
    whole = edit.replacement + text[edit.end : end]
    before, old = whole[: -len(written)], whole[-len(written) :]
    return Edit(edit.start, end, before + _cased(option.noun, old, clues.phrase))


def reading(clues: Clues, option: Option) -> str:
    """The phrase as it would read."""
    phrase = clues.quote(option.choice.word)
    if not option.noun:
        return phrase
    before, old, after = phrase.rpartition(clues.words(clues.phrase.head, clues.phrase.head + 1))
    return before + _cased(option.noun, old, clues.phrase) + after


def _cased(noun: str, old: str, phrase: Phrase) -> str:
    """With the capitals of the letters that it shares with `old`: "URLs", "Children"."""
    if in_capitals(phrase):
        return noun.upper()
    shared = max(size for size in range(len(old) + 1) if noun.startswith(old[:size].lower()))
    return old[:shared] + noun[shared:]


def _other_articles(text: str, finding: Finding, clues: Clues, why: Point) -> Iterator[Option]:
    for candidate in clues.verdict.candidates[1:]:
        # A learner should see what "a" or "the" would say, however unlikely.
        contrast = finding.status is not Status.DOUBT and candidate.article is not Article.NONE
        if candidate.confidence < _WORTH_OFFERING and not (contrast and clues.common):
            continue
        point = other_reading(clues, candidate.article, why, candidate.confidence)
        if point and (choice := choose(text, clues.phrase, candidate.article)):
            yield Option(choice, point, candidate.confidence)


def _other_number(text: str, clues: Clues, rules: RuleBase) -> Option | None:
    article = other_number(clues)
    if article is None or not (choice := choose(text, clues.phrase, article)):
        return None
    noun = in_other_number(rules, clues.form(clues.phrase.head), plural_now=clues.plural)
    # Where a teacher mends the noun, the article stays as it was written.
    chances = {each.article: each.confidence for each in clues.verdict.candidates}
    chance = chances.get(clues.phrase.article, 0.0)
    key = "if-singular" if article is Article.A else "if-singular uncountable"
    point = Point(key if clues.plural else "if-plural", noun)
    return Option(choice, point, chance, noun) if noun else None
