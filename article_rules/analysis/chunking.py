"""From a sentence's chunks to its phrases: where each article stands, or would stand."""

from dataclasses import dataclass

from article_rules.analysis.phrase import Kind, Sentence

NOUN_TAGS = frozenset(("NN", "NNS", "NNP", "NNPS"))
DETERMINER_TAGS = frozenset(("DT", "PRP", "PRP$", "WDT", "WP", "WP$", "EX"))
_BEFORE_ARTICLE = frozenset(("all", "both", "half", "such", "quite", "rather", "even", "just"))
_APPROXIMATE_TAGS = frozenset(("RB", "IN", "RBR", "JJR"))
_PRONOUNS = frozenset(
    quantity + thing
    for quantity in ("some", "any", "every", "no")
    for thing in ("one", "body", "thing")
) | {"none"}
_OPENS_NO_PHRASE = frozenset(("POS", "CC", "HYPH", ",", ".", ":", "``", "''", "-LRB-", "-RRB-"))
_JOINERS = frozenset("-/_")


@dataclass(frozen=True, slots=True)
class NounChunk:
    first: int
    head: int
    stop: int
    kind: Kind


def spans(sentence: Sentence) -> list[NounChunk]:
    """The base noun phrases, in order, with one for every written article."""
    found: list[NounChunk] = []
    for first, stop in _noun_chunks(sentence):
        first = _after_predeterminers(sentence, first, stop)
        if first < stop and not _inside_address(sentence, first):
            found.append(
                NounChunk(first, _head(sentence, first, stop), stop, _kind(sentence, first))
            )
    strays = sentence.articles.keys() - {span.first for span in found}
    for first in sorted(strays):
        found = _with_stray(sentence, found, first)
    return found


def _noun_chunks(sentence: Sentence) -> list[list[int]]:
    """Noun chunks, and superlatives without a noun ("is the best"), as [first, stop]."""
    tags = sentence.tags
    chunks: list[list[int]] = []
    for index, label in enumerate(sentence.chunks):
        follows = bool(chunks) and chunks[-1][1] == index
        if label == "I-NP" or label == "B-NP":
            if follows and (label == "I-NP" or _joined(sentence, index)):
                chunks[-1][1] += 1
            else:
                chunks.append([_start_of_compound(sentence, index, chunks), index + 1])
        elif label == "B-ADJP":
            if index and tags[index - 1] == "RBS" and not follows:
                chunks.append([index - 1, index + 1])
            elif tags[index] == "JJS" and not _joined(sentence, index):
                chunks.append([index, index + 1])
    return chunks


def _joined(sentence: Sentence, index: int) -> bool:
    """Whether the word is written in one piece with the word before, as in "well-known"."""
    if not index:
        return False
    before = sentence.words[index - 1]
    touches = sentence.starts[index - 1] + len(before) == sentence.starts[index]
    return touches and (before in _JOINERS or sentence.forms[index - 1][-1].isalnum())


def _inside_address(sentence: Sentence, index: int) -> bool:
    """Whether the word is a later part of a name like "report.pdf" or "sales@office"."""
    return (
        index > 1
        and sentence.words[index - 1] in (".", "@")
        and sentence.starts[index - 1] + 1 == sentence.starts[index]
        and _joined(sentence, index - 1)
    )


def _start_of_compound(sentence: Sentence, index: int, chunks: list[list[int]]) -> int:
    """Goes back to the start of a hyphenated word, taking over any chunk inside it."""
    while _joined(sentence, index):
        index -= 1
    while chunks and chunks[-1][1] > index:
        index = min(index, chunks.pop()[0])
    return index


def _after_predeterminers(sentence: Sentence, first: int, stop: int) -> int:
    """Skips what stands before an article: "all the", "such a", "about a hundred"."""
    tags = sentence.tags
    if sentence.forms[stop - 1] in _BEFORE_ARTICLE and "B-NP" in sentence.chunks[stop : stop + 1]:
        return stop if first == stop - 1 else first
    while first < stop - 1 and not _joined(sentence, first + 1):
        if sentence.forms[first] not in _BEFORE_ARTICLE and tags[first] not in _OPENS_NO_PHRASE:
            break
        first += 1
    number = first
    while number < stop - 1 and (
        tags[number] in _APPROXIMATE_TAGS or sentence.forms[number] in ("least", "to")
    ):
        number += 1
    if tags[number] in ("CD", "$") and not _joined(sentence, number):
        return number
    return stop if tags[first] in _OPENS_NO_PHRASE else first


def _head(sentence: Sentence, first: int, stop: int) -> int:
    tags = sentence.tags
    head = stop - 1
    while head > first and tags[head] not in NOUN_TAGS:
        head -= 1
    return head if tags[head] in NOUN_TAGS else stop - 1


def _kind(sentence: Sentence, first: int) -> Kind:
    tags = sentence.tags
    determined = (
        tags[first] in DETERMINER_TAGS
        or sentence.forms[first] in _PRONOUNS
        or (first > 0 and tags[first - 1] in ("POS", "PRP$"))
    )
    return Kind.DETERMINED if determined else Kind.OPEN


def _with_stray(sentence: Sentence, found: list[NounChunk], first: int) -> list[NounChunk]:
    """Adds a phrase at a written article, and cuts short any phrase that ran over it."""
    before = [span for span in found if span.first < first]
    after = found[len(before) :]
    stop = first + 1
    if before and before[-1].stop > first:
        cut = before.pop()
        stop = cut.stop
        before.append(NounChunk(cut.first, _head(sentence, cut.first, first), first, Kind.STRAY))
    elif after and after[0].first == stop and stop not in sentence.articles:
        # The article's phrase is the next one, with a first word that the chunk left out.
        stop = after.pop(0).stop
    determined = sentence.tags[first] in DETERMINER_TAGS
    stray = NounChunk(
        first, _head(sentence, first, stop), stop, Kind.DETERMINED if determined else Kind.STRAY
    )
    return [*before, stray, *after]
