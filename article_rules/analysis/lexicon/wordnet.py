"""The shipped WordNet table.

It is a zip file of small text pages, so that a look-up unpacks only the page of its word. A line
is a key ("car n", or "geese n>" for an irregular form) and its values, with tabs between them.
"""

from dataclasses import dataclass
from functools import cache, lru_cache
from io import BytesIO
from zipfile import ZipFile
from zlib import crc32

from article_rules.shipped import shipped

TABLE = "wordnet.zip"
PAGES = 128
CACHED_WORDS = 1 << 16


@dataclass(frozen=True, slots=True)
class Sense:
    hypernym: str
    lexical_class: str  # the lexicographer file, without its part of speech
    count: int  # how often WordNet's tagged texts use the word in this sense
    neighbours: tuple[str, ...]  # nouns that define it or lie near it, if the word has rivals


def senses(lemma: str, pos: str) -> list[Sense]:
    """The senses of a lower-case lemma, commonest first."""
    rows = (value.split(" ") for value in _values(f"{lemma} {pos}"))
    return [Sense(row[0], row[1], int(row[2]), tuple(row[3:])) for row in rows]


@lru_cache(CACHED_WORDS)
def noun_class(lemma: str) -> str:
    """The lexicographer class of a noun's first sense ("artifact"), or ""."""
    return _first_sense(lemma, "n")[1]


@lru_cache(CACHED_WORDS)
def first_hypernym(lemma: str, pos: str) -> str:
    """The synset above the first sense ("motor_vehicle.1"), or "". `pos` is "n", "v" or "a"."""
    return _first_sense(lemma, pos)[0]


@lru_cache(CACHED_WORDS)
def is_word(lemma: str, pos: str) -> bool:
    """Whether the lemma is a noun ("n"), verb ("v"), adjective ("a") or adverb ("r")."""
    return bool(_values(f"{lemma} {pos}"))


def uses(lemma: str, pos: str) -> int:
    """How often WordNet's tagged texts use the lemma."""
    return sum(int(value.split(" ", 3)[2]) for value in _values(f"{lemma} {pos}"))


def irregular_bases(form: str, pos: str) -> list[str]:
    """What WordNet's exception lists give as the lemmas of a noun's or verb's form."""
    return _values(f"{form} {pos}>")


def page_name(key: str) -> str:
    return f"{crc32(key.encode()) % PAGES:03}.tsv"


def _first_sense(lemma: str, pos: str) -> list[str]:
    values = _values(f"{lemma} {pos}")
    return values[0].split(" ", 2) if values else ["", ""]


@lru_cache(CACHED_WORDS)
def _values(key: str) -> list[str]:
    if not (key.isascii() and key.isprintable()):
        return []
    page = _page(page_name(key))
    start = page.find(f"\n{key}\t")
    if start < 0:
        return []
    return page[start : page.index("\n", start + 1)].split("\t")[1:]


@cache
def _page(name: str) -> str:
    return "\n" + _archive().read(name).decode("ascii")


@cache
def _archive() -> ZipFile:
    # In memory, because forked workers would share an open file's position.
    return ZipFile(BytesIO(shipped(TABLE).read_bytes()))
