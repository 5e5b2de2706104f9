"""Compile WordNet, read through NLTK, into the table of `analysis/wordnet.py`."""

import re
import shutil
import warnings
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from article_rules.analysis.lexicon.wordnet import PAGES, page_name
from article_rules.errors import ArticlesError
from article_rules.files.atomic import replacing

MOST_NEIGHBOURS = 7

_VAGUE = re.compile(
    "act|are|can|kind|may|one|part|person|somebody|someone|state|thing|two|type|way|while|who|will"
)
_PARTS = {"n": "noun", "v": "verb", "a": "adj", "r": "adv"}
_FILES = (
    "cntlist.rev",
    *(
        name
        for part in _PARTS.values()
        for name in (f"data.{part}", f"index.{part}", f"{part}.exc")
    ),
)
_NOUN_CLASSES = """Tops act animal artifact attribute body cognition communication event feeling
    food group location motive object person phenomenon plant possession process quantity relation
    shape state substance time"""
_VERB_CLASSES = """body change cognition communication competition consumption contact creation
    emotion motion perception possession social stative weather"""
_LEXICOGRAPHER_FILES = (
    *("adj.all", "adj.pert", "adv.all"),
    *(f"noun.{name}" for name in _NOUN_CLASSES.split()),
    *(f"verb.{name}" for name in _VERB_CLASSES.split()),
    "adj.ppl",
)


def compile_wordnet(folder: Path, output: Path) -> None:
    """Write the table to the file `output`, and WordNet's licence beside it."""
    for name in _FILES:
        if not (folder / name).is_file():
            raise ArticlesError(
                f"{folder} has no {name}. Name the folder of WordNet 3.0's database files, "
                "such as the one that Debian's wordnet-base installs."
            )
    pages: dict[str, list[str]] = {f"{number:03}.tsv": [] for number in range(PAGES)}
    with _reader(folder) as wordnet:
        for key, values in (*_entries(wordnet, _counts(folder)), *_irregular_forms(folder)):
            pages[page_name(key)].append("\t".join((key, *values)) + "\n")
    with replacing(output) as draft, ZipFile(draft, "w") as archive:
        for name, lines in pages.items():
            member = ZipInfo(name)  # its date is fixed
            member.create_system = 0
            archive.writestr(member, "".join(sorted(lines)), ZIP_DEFLATED, 9)
    with replacing(output.with_name(f"{output.stem}-licence.txt")) as draft:
        draft.write_bytes(_licence(folder).encode())


@contextmanager
def _reader(folder: Path) -> Iterator[Any]:
    """NLTK's reader. It wants a `lexnames` file, which Debian omits, and a folder on its path."""
    import nltk
    from nltk.corpus.reader.wordnet import WordNetCorpusReader

    class Reader(WordNetCorpusReader):  # type: ignore[misc]
        def map_wn(self, version: str = "wordnet") -> None:
            """Map to no other version: that would need a download."""

    with TemporaryDirectory(ignore_cleanup_errors=True) as copy, warnings.catch_warnings():
        warnings.filterwarnings("ignore", "The multilingual functions")
        for name in _FILES:
            shutil.copyfile(folder / name, Path(copy, name))
        Path(copy, "lexnames").write_text(
            "".join(f"{i:02}\t{name}\t0\n" for i, name in enumerate(_LEXICOGRAPHER_FILES))
        )
        nltk.data.path.append(copy)
        try:
            yield Reader(copy, None)
        finally:
            nltk.data.path.remove(copy)


def _entries(wordnet: Any, counts: Counter[str]) -> Iterator[tuple[str, list[str]]]:
    noun = _noun_finder(wordnet, counts)
    for pos in _PARTS:
        for word in wordnet.all_lemma_names(pos):
            if "_" in word:  # a token is never several words
                continue
            lemmas = {lemma.synset(): lemma for lemma in wordnet.lemmas(word, pos)}
            tallies = {synset: counts[lemma.key()] for synset, lemma in lemmas.items()}
            # To keep the table small, only senses with a chance of being chosen get neighbours.
            common_noun = pos == "n" and (any(tallies.values()) or len(tallies) > 2)
            rivals = [synset for synset, count in tallies.items() if count or common_noun]
            values = []
            for synset, count in tallies.items():
                fields = [_name(_above(synset)), synset.lexname().partition(".")[2], str(count)]
                if pos != "r" and len(rivals) > 1 and synset in rivals:
                    fields += _neighbours(synset, word, noun)
                values.append(" ".join(fields))
            yield f"{word} {pos}", values


def _neighbours(synset: Any, word: str, noun: Callable[[str], str]) -> list[str]:
    """The nouns of a synset's domain, definition, synonyms and hypernym."""
    domains = [name for domain in sorted(synset.topic_domains()) for name in domain.lemma_names()]
    text = " ".join(
        (*domains[:2], synset.definition(), *synset.lemma_names(), *_above(synset).lemma_names())
    )
    nouns = dict.fromkeys(map(noun, re.findall("[a-z]{3,}", text.lower())))
    return [other for other in nouns if other not in ("", word)][:MOST_NEIGHBOURS]


def _noun_finder(wordnet: Any, counts: Counter[str]) -> Callable[[str], str]:
    """From a word of a definition to its lemma, if it is mostly a noun and not a vague one."""
    as_noun: Counter[str] = Counter()
    as_other: Counter[str] = Counter()
    for key, count in counts.items():
        (as_noun if "%1" in key else as_other)[key.partition("%")[0]] += count

    @cache
    def noun(form: str) -> str:
        if as_noun[wordnet.morphy(form, "n")] < as_other[wordnet.morphy(form, "v") or form]:
            return ""
        bases = (form, wordnet.morphy(form, "n"), form.removesuffix("s"))
        base = max(filter(None, bases), key=as_noun.__getitem__)
        return base if wordnet.lemmas(base, "n") and not _VAGUE.fullmatch(base) else ""

    return noun


def _above(synset: Any) -> Any:
    """The hypernym, or an adjective's cluster head. A synset at the top stands for itself."""
    if synset.pos() == "s":
        return min(synset.similar_tos())
    return min(synset.hypernyms() or synset.instance_hypernyms() or [synset])


def _name(synset: Any) -> str:
    word, _, number = synset.name().rsplit(".", 2)
    return f"{word}.{int(number)}"


def _counts(folder: Path) -> Counter[str]:
    """By sense key. NLTK would search the file anew for each."""
    rows = map(str.split, (folder / "cntlist.rev").read_text("ascii").splitlines())
    return Counter({key.replace("(a)", "").replace("(p)", ""): int(n) for key, _, n in rows})


def _irregular_forms(folder: Path) -> Iterator[tuple[str, list[str]]]:
    for pos in "nv":
        for line in (folder / f"{_PARTS[pos]}.exc").read_text("ascii").splitlines():
            if "_" not in line:
                form, *bases = line.split()
                yield f"{form} {pos}>", bases


def _licence(folder: Path) -> str:
    """The notice that heads each database file, in numbered lines."""
    notice = re.findall(r"^  \d+ (.*?) *$", (folder / "index.adv").read_text("ascii"), re.MULTILINE)
    return "\n".join(notice) + "\n"
