"""What a class's essays add up to."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from hashlib import sha256

from article_rules.classroom.essay import CheckedEssay, Passage, is_change
from article_rules.classroom.wording import worded
from article_rules.report import Note

_SENTENCES_SHOWN = 3
_EASILY_READ = 160  # characters


@dataclass(frozen=True, slots=True)
class Unread:
    name: str  # "" for a path that led to no file
    cause: str


@dataclass(frozen=True, slots=True)
class Class:
    essays: Sequence[CheckedEssay]
    unread: Sequence[Unread] = ()

    def anonymous(self, lang: str) -> "Class":
        """Numbered by a digest of the text: the order of the files would give the names away."""
        first_unread = len(self.essays) + 1
        cause = worded("report", "unread-anonymous", lang)

        def name(number: int) -> str:
            return worded("report", "anonymous", lang, number=number)

        ordered = enumerate(sorted(self.essays, key=_digest), 1)
        return Class(
            [replace(essay, name=name(number)) for number, essay in ordered],
            [Unread(name(number), cause) for number, _ in enumerate(self.unread, first_unread)],
        )


@dataclass(frozen=True, slots=True)
class Instance:
    """One mistake in its sentence."""

    essay: int  # its index
    sentence: Passage
    note: Note


@dataclass(frozen=True, slots=True)
class Weakness:
    """A point of grammar that the class gets wrong."""

    reason: str
    changes: int
    writers: int
    instances: Sequence[Instance]  # the clearest few


def weaknesses(essays: Sequence[CheckedEssay]) -> list[Weakness]:
    """The commonest first."""
    found: defaultdict[str, list[Instance]] = defaultdict(list)
    for index, essay in enumerate(essays):
        for sentence in essay.sentences():
            for note in filter(is_change, sentence.notes):
                found[note.suggestion.reason.id].append(Instance(index, sentence, note))
    points = (
        Weakness(reason, len(each), len({instance.essay for instance in each}), _clearest(each))
        for reason, each in found.items()
    )
    return sorted(points, key=lambda point: (-point.changes, -point.writers, point.reason))


def _clearest(instances: Sequence[Instance]) -> list[Instance]:
    """Short sentences and sure changes, from as many writers as there are."""

    def obscurity(instance: Instance) -> tuple[bool, float]:
        length = instance.sentence.end - instance.sentence.start
        return length > _EASILY_READ, -instance.note.suggestion.confidence

    seen: Counter[int] = Counter()
    turns = []
    for instance in sorted(instances, key=obscurity):
        turns.append((seen[instance.essay], instance))
        seen[instance.essay] += 1
    turns.sort(key=lambda turn: turn[0])
    return [instance for _, instance in turns[:_SENTENCES_SHOWN]]


def _digest(essay: CheckedEssay) -> bytes:
    text = "".join(prose.text for prose in essay.report.document.prose)
    return sha256(text.encode("utf-8", "replace")).digest()
