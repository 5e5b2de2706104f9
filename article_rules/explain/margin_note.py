"""What a teacher would write beside one phrase, for a terminal or an editor to set."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto

from article_rules.correcting.status import Status
from article_rules.explain.bank import SOURCE, GlossedExample
from article_rules.explain.catalogue import article_name, say
from article_rules.explain.suggestion import Alternative, CitedRule, Suggestion
from article_rules.rules.rule import Example

_WORTH_SHOWING = 0.05
_LONGEST_SOURCE = 40
_SHORT_READINGS = {"if-known", "if-new", "if-general", "less-usual"}
_OPEN_TO_THE = {"singular-countable", "first-mention", "institution"}
_OPEN_TO_THE |= {"uncountable", "general-idea", "general-plural"}


class Tone(Enum):
    PLAIN = auto()
    ADVICE = auto()
    CAUTION = auto()
    PHRASE = auto()  # the one that an example is about
    MEANING = auto()
    SOURCE = auto()


@dataclass(frozen=True, slots=True)
class NoteRun:
    text: str
    tone: Tone = Tone.PLAIN

    @property
    def bracketed(self) -> str:
        """For where nothing else may set a phrase apart."""
        return f"[{self.text}]" if self.tone is Tone.PHRASE else self.text


@dataclass(frozen=True, slots=True)
class Remark:
    runs: tuple[NoteRun, ...]
    example: bool = False  # of the remark before


def margin_note(suggestion: Suggestion, noun: str, weighed: bool, lang: str) -> Iterator[Remark]:
    """`weighed` says that all matching rules decided, and not the best one alone."""
    yield _remark(_advice(suggestion, weighed, lang), Tone.ADVICE)
    if suggestion.overruled:
        yield _remark(say("label", "overruled", lang), Tone.CAUTION)
    yield _remark(suggestion.reason.message)
    rule = suggestion.rule
    if suggestion.status in (Status.DOUBT, Status.UNSURE):
        pass  # a rule for the written article would seem to settle the matter
    elif rule and (rule.favours or not weighed):
        yield _remark(_rule(rule, lang))
    elif rule or suggestion.alternatives:
        article = article_name(suggestion.article, lang)
        yield _remark(say("label", "no-rule", lang, article=article))
    yield from (example_remark(example, lang) for example in suggestion.examples)
    if suggestion.status is Status.DOUBT:
        readings = (
            say("label", "article", lang, word=each.reading) for each in suggestion.alternatives
        )
        yield _remark(
            say("label", "readings", lang, readings=say("label", "comma", lang).join(readings))
        )
        return
    for other in suggestion.alternatives:
        if suggestion.status is not Status.UNSURE and _is_real_option(other, suggestion):
            yield _remark(_option(other, other.article == suggestion.written, noun, lang))
            if other.reason.id != "less-usual":
                yield from (example_remark(example, lang) for example in other.examples[:1])


def _remark(text: str, tone: Tone = Tone.PLAIN) -> Remark:
    return Remark((NoteRun(text, tone),))


def _is_real_option(other: Alternative, suggestion: Suggestion) -> bool:
    """An article with no reading of its own is most likely just the writer's mistake."""
    if other.number:
        return True
    if other.reason.id == "less-usual":
        return other.article != suggestion.written and other.confidence >= 4 * _WORTH_SHOWING
    # "The" can nearly always be meant, and a learner should see what it would say.
    contrast = suggestion.written != suggestion.article and other.article == "the"
    contrast &= suggestion.reason.id in _OPEN_TO_THE
    return contrast or other.confidence >= _WORTH_SHOWING


def _advice(suggestion: Suggestion, weighed: bool, lang: str) -> str:
    written, article = suggestion.written, suggestion.article
    if written == article:
        key = "keep" if suggestion.status is Status.RIGHT else suggestion.status.value
    else:
        key = "add" if not written else "replace" if article else "remove"
    names = {"written": article_name(written, lang), "article": article_name(article, lang)}
    advice = say("label", key, lang, **names)
    # A single rule's score is no probability: the rule's own record says all there is.
    if not (weighed and suggestion.rule and written != article):
        return advice
    sure = say("label", "sure", lang, confidence=_percent(suggestion.confidence, lang))
    return say("label", "sentences", lang, first=advice, second=sure)


def _rule(rule: CitedRule, lang: str) -> str:
    return say(
        "label",
        "rule",
        lang,
        rule=rule.text,
        correct=f"{rule.correct_applications:,}",
        applications=f"{rule.applications:,}",
        score=f"{rule.score:.0%}" if rule.score in (0, 1) else _percent(rule.score, lang),
    )


def _option(other: Alternative, written: bool, noun: str, lang: str) -> str:
    if other.reason.id not in _SHORT_READINGS:
        key = "or-reading-as-written" if written and not other.number else "or-reading"
        return say("label", key, lang, reading=other.reading, reason=other.reason.message)
    return say(
        "label",
        "other" if other.reason.id == "less-usual" else f"or-{other.reason.id}",
        lang,
        article=article_name(other.article, lang),
        as_written=say("label", "or-as-written", lang) if written else "",
        noun=noun,
        confidence=_percent(other.confidence, lang),
    )


def example_remark(example: Example, lang: str) -> Remark:
    text, start, end = example.text, example.start, example.end
    runs = [NoteRun(text[:start]), NoteRun(text[start:end], Tone.PHRASE), NoteRun(text[end:])]
    if isinstance(example, GlossedExample):
        runs.append(NoteRun(say("label", "meaning", lang, meaning=example.meaning), Tone.MEANING))
    source = say("label", "model-written", lang) if example.source == SOURCE else example.source
    if len(source) > _LONGEST_SOURCE:
        source = "..." + source[-_LONGEST_SOURCE:]
    return Remark((*runs, NoteRun(f" ({source})", Tone.SOURCE)), example=True)


def _percent(share: float, lang: str) -> str:
    if share < 0.01:
        return say("label", "under-one-percent", lang)
    return say("label", "over-99-percent", lang) if share > 0.99 else f"{share:.0%}"
