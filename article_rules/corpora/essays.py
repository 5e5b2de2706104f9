"""Learners' texts with their references, from JSON Lines or an M² file."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from article_rules.corpora.slots import Slots
from article_rules.documents.jsonl import parse_line
from article_rules.errors import ArticlesError
from article_rules.files.inputs import Input
from article_rules.metrics import GoldEdit, GoldSentence, parse_m2

_LINE_END = re.compile(r"\r*\n|\r")


@dataclass(frozen=True, slots=True)
class GoldEssay:
    id: str
    text: str
    references: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Gold:
    path: Path
    essays: Sequence[GoldEssay]
    is_m2: bool

    def read_output(self, path: Path) -> list[str]:
        """A system's correction of each essay, in their order."""
        content = _read(path)
        if self.is_m2:
            texts = _LINE_END.split(content)
            while len(texts) > len(self.essays) and not texts[-1].strip():
                texts.pop()
        else:
            records = [record for _, record in _records(content, path)]
            texts = [record["text"] for record in records]
            ids = [str(record["id"]) for record in records if "id" in record]
            if len(ids) == len(records) and ids != [essay.id for essay in self.essays]:
                return self._by_id(ids, texts, path)
        if len(texts) != len(self.essays):
            raise ArticlesError(
                f"{path} has {len(texts):,} texts, but {self.path} has {len(self.essays):,}. "
                "Give one correction a line for each."
            )
        return texts

    def _by_id(self, ids: Sequence[str], texts: Sequence[str], path: Path) -> list[str]:
        wanted = [essay.id for essay in self.essays]
        for file, names in ((path, ids), (self.path, wanted)):
            if len(set(names)) < len(names):
                raise ArticlesError(f'{file} repeats an "id". Give each text its own.')
        found = dict(zip(ids, texts, strict=True))
        if absent := [name for name in wanted if name not in found]:
            raise ArticlesError(
                f"{path} has no text with id {absent[0]}. Give one for each text of {self.path}."
            )
        return [found[name] for name in wanted]


def read_essays(path: Path) -> Gold:
    content = _read(path)
    if not content.strip():
        raise ArticlesError(f'{path} is empty. Give JSON Lines with "refs", or an M² file.')
    is_m2 = path.suffix.lower() == ".m2" or content.lstrip().startswith("S ")
    return Gold(path, list((_from_m2 if is_m2 else _from_jsonl)(content, path)), is_m2)


def _read(path: Path) -> str:
    return Input(path, Path(path.name)).read().text


def _records(content: str, path: Path) -> Iterator[tuple[int, dict[str, Any]]]:
    for number, line in enumerate(_LINE_END.split(content), 1):
        if line.strip():
            yield number, parse_line(line, str(path), number)


def _from_jsonl(content: str, path: Path) -> Iterator[GoldEssay]:
    for number, record in _records(content, path):
        refs = record.get("refs")
        if not (isinstance(refs, list) and refs and all(isinstance(ref, str) for ref in refs)):
            raise ArticlesError(
                f'{path}, line {number}: "refs" is not a list of corrected texts. '
                'Write, say, {"text": "I bought car.", "refs": ["I bought a car."]}.'
            )
        yield GoldEssay(str(record.get("id", number)), record["text"], tuple(refs))


def _from_m2(content: str, path: Path) -> Iterator[GoldEssay]:
    try:
        sentences = parse_m2(content, str(path))
    except ValueError as error:
        raise ArticlesError(str(error)) from error
    for number, sentence in enumerate(sentences, 1):
        yield GoldEssay(str(number), sentence.source, tuple(_references(sentence)))


def _references(sentence: GoldSentence) -> Iterator[str]:
    """One for each annotator, and one more for each further alternative of an edit."""
    tokens = sentence.source.split()
    for _, edits in sorted(sentence.edits.items()) or [(0, ())]:
        kept = [(edit, found) for edit in edits if (found := _article_corrections(tokens, edit))]
        kept.sort(key=lambda pair: (pair[0].start, pair[0].end))
        for alternative in range(max((len(found) for _, found in kept), default=1)):
            words, done = [], 0
            for edit, found in kept:
                if edit.start >= done:
                    words += [*tokens[done : edit.start], *found[alternative % len(found)].split()]
                    done = edit.end
            yield " ".join([*words, *tokens[done:]])


def _article_corrections(tokens: Sequence[str], edit: GoldEdit) -> list[str]:
    words = Slots.of(" ".join(tokens[edit.start : edit.end])).words
    return [correction for correction in edit.corrections if Slots.of(correction).words == words]
