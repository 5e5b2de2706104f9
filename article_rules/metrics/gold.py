"""Gold edits, and the M² files that hold them."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field


@dataclass(frozen=True, slots=True)
class GoldEdit:
    """Tokens `start` to `end` (from 0, end exclusive) become any one of `corrections`."""

    start: int
    end: int
    corrections: tuple[str, ...]
    """Each is tokens with blanks between them; the empty string deletes."""
    type: str = ""

    def __post_init__(self) -> None:
        if isinstance(self.corrections, str):
            raise ValueError("The corrections are one string. Give a tuple of alternatives.")


@dataclass(frozen=True, slots=True)
class GoldSentence:
    source: str
    """Tokens with blanks between them."""
    edits: Mapping[int, Sequence[GoldEdit]] = field(default_factory=dict)
    """Each annotator's edits, from left to right. With no annotator, 0 changes nothing."""

    def __post_init__(self) -> None:
        tokens = len(self.source.split())
        for edits in self.edits.values():
            for edit in edits:
                _check_span(edit, tokens)


def parse_m2(text: str, name: str = "M² text") -> list[GoldSentence]:
    """The sentences of an M² file. A `ValueError` gives `name` and the malformed line."""
    blocks: list[tuple[str, dict[int, list[GoldEdit]]]] = []
    tokens = None
    for number, line in enumerate(re.split(r"\r*\n|\r", text.removeprefix("\ufeff")), 1):
        try:
            match line.split(maxsplit=1):
                case []:
                    pass
                case ["S", *rest]:
                    words = "".join(rest).split()
                    tokens = len(words)
                    blocks.append((" ".join(words), {}))
                case ["A", annotation] if tokens is not None:
                    annotator, edits = _annotation(annotation, tokens)
                    blocks[-1][1].setdefault(annotator, []).extend(edits)
                case _:
                    raise ValueError(
                        "This is not M². Write 'S ' and a sentence, "
                        "then a line starting with 'A ' for each of its edits."
                    )
        except ValueError as error:
            raise ValueError(f"{name}, line {number}: {error}") from None
    return [
        GoldSentence(source, {annotator: tuple(made) for annotator, made in edits.items()})
        for source, edits in blocks
    ]


def _annotation(line: str, tokens: int) -> tuple[int, list[GoldEdit]]:
    try:
        span, kind, corrections, _, _, who = (part.strip() for part in line.split("|||"))
        start, end = map(int, span.split())
        annotator = int(who)
    except ValueError:
        raise ValueError(
            "The edit is malformed. Write, with whole numbers for START, END and ANNOTATOR: "
            "A START END|||TYPE|||CORRECTION|||REQUIRED|||-NONE-|||ANNOTATOR"
        ) from None
    if kind == "noop" or start == end == -1:
        return annotator, []
    alternatives = (" ".join(correction.split()) for correction in corrections.split("||"))
    edit = GoldEdit(start, end, tuple("" if a == "-NONE-" else a for a in alternatives), kind)
    _check_span(edit, tokens)
    return annotator, [edit]


def _check_span(edit: GoldEdit, tokens: int) -> None:
    if not 0 <= edit.start <= edit.end <= tokens:
        raise ValueError(
            f"The span {edit.start} {edit.end} does not fit its sentence. "
            f"Give a start and an end from 0 to {tokens}, in that order."
        )
