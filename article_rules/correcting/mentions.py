"""Words that are mentioned and not used: a quoted message, a title, a menu's label, a word."""

import re
from bisect import bisect_right

from article_rules.correcting.capitals import first_word
from article_rules.correcting.findings import Finding
from article_rules.documents.fragments import has_subject, is_sentence
from article_rules.documents.prose import OPAQUE, Prose

_REACH = 200
_LOOK_BACK = 40
_LONGEST_TERM = 5
_OPENING_QUOTES = tuple("\"“‘'«")
_QUOTED = re.compile(
    r"""(?<![^\s(\[—])(?:["“«](?P<double>[^\s"“”«»][^"“”«»]*+)["”»]
    | ['‘](?P<single>\w(?:[^'‘’]|['’](?=\w))*+)['’])""",
    re.VERBOSE,
)
_QUOTES_WORDS = re.compile(
    r"""\b(?:words?|terms?|phrases?|nouns?|verbs?|articles?|expression|sentence|string|text|label
    |message|error|warning|prompt|(?:en)?titled|label?led|prints?|printed|displays?|outputs?|logs
    |(?:fails?|failed|exits?)\ with)[:,]?\s+["“‘'«]?\Z""",
    re.VERBOSE | re.IGNORECASE,
)
_INTRODUCES_SPEECH = re.compile(
    r"""(?:[:,.!?]|\b(?:sa(?:id|ys?|ying)|(?:ask|shout|answer|scream|whisper)(?:ed|s)?|replied
    |told|tells?|wrote|thought)(?:\s+(?:to\s+)?\w+)?)\s*["“‘'«]\Z""",
    re.VERBOSE,
)
_OF_LANGUAGE = re.compile(
    r"\b(?:plurals?|singular|spel(?:t|led|ling)|pronounced|(?:un)?countable|nouns?|verbs?|synonyms?"
    r"|adjectives?|words?|rhymes)\b",
    re.IGNORECASE,
)
_COMPARES_WORDS = re.compile(
    r"\b(?:becomes?|(?:turns?|changes?) (?:in)?to|means|instead of)\b|→|, not "
)
_DEFINES = re.compile(r"""["”’'»]?\s+(?:means|stands for|is short for|refers to)\b""")
_IN_SENTENCE = re.compile(rf"[\w{OPAQUE}]")


def is_mentioned(finding: Finding, prose: Prose) -> bool:
    """Whether it would alter such words, or give them an article as if they were in use."""
    phrase, text = finding.phrase, prose.text
    sentence, written = phrase.sentence, phrase.written
    first, head = sentence.starts[first_word(phrase)], sentence.starts[phrase.head]
    place = written.start if written else first
    marked = _marked(prose, max(sentence.start, place - _REACH), min(sentence.end, place + _REACH))
    for stretch in marked:
        # 'Click "Save" button': the article is the button's.
        if place not in stretch or (
            place == stretch.start and not written and head >= stretch.stop
        ):
            continue
        words = text[stretch.start : stretch.stop][:_REACH]
        before = text[max(stretch.start - _LOOK_BACK, sentence.start) : stretch.start]
        if _QUOTES_WORDS.search(before) or _is_title(words, before):
            return True
        if words == "a":
            return True  # a variable in italics
        # A quotation is not its writer's to mend, but for what people say in a story.
        quoted = before.endswith(_OPENING_QUOTES) and words[0].islower()
        partly = place > stretch.start or phrase.end < stretch.stop - 1
        if quoted and partly and finding.verdict is not None and not has_subject(words):
            return True
        if len(words.split()) > _LONGEST_TERM or is_sentence(words):
            continue
        around = text[max(sentence.start, place - _REACH) : min(sentence.end, place + _REACH)]
        if (
            _OF_LANGUAGE.search(around)
            or _DEFINES.match(text, stretch.stop)
            or (len(marked) > 1 and _COMPARES_WORDS.search(around))
        ):
            return True
        if place > stretch.start and head in stretch and finding.verdict is not None:
            return True  # inside a term, which is its writer's to coin: "front of house"
    return False


def _marked(prose: Prose, start: int, end: int) -> list[range]:
    """What is emphasised or in quotes in this part of the text, without the quotes."""
    emphases = prose.emphases
    first = bisect_right(emphases, start, key=lambda each: each.stop)
    stop = bisect_right(emphases, end - 1, key=lambda each: each.start)
    quoted = _QUOTED.finditer(prose.text, start, end)
    return [*emphases[first:stop], *(range(*each.span(each.lastgroup or 0)) for each in quoted)]


def _is_title(words: str, before: str) -> bool:
    """Whether it has a capital where no sentence begins."""
    inside = _IN_SENTENCE.search(before) and not _INTRODUCES_SPEECH.search(before)
    # A title in quotes may take in the full stop of the sentence around it.
    statement = is_sentence(words) and not before.endswith(_OPENING_QUOTES)
    return bool(inside and words[0].isupper() and not (has_subject(words) or statement))
