"""Edits that keep a title within its underline, and a table's walls in their columns."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from article_rules.documents.edits import Edit
from article_rules.documents.prose import TextContents


@dataclass(frozen=True, slots=True)
class Slot:
    """Source that can grow only so far."""

    start: int
    end: int
    room: int
    padded: bool  # blanks after it keep what follows in its place


class Fitted:
    def __init__(self, contents: TextContents, source: str, slots: Iterable[Slot]) -> None:
        self._contents, self._source = contents, source
        self._slots: list[Slot] = []
        self._nested: set[Slot] = set()  # they hold a title or a table of their own
        for slot in sorted(slots, key=lambda slot: (slot.start, -slot.end)):
            if self._slots and slot.start < self._slots[-1].end:
                self._nested.add(self._slots[-1])
            else:
                self._slots.append(slot)
        self.prose = contents.prose

    def span(self, part: int, start: int, end: int) -> range:
        return self._contents.span(part, start, end)

    def place(self, part: int, edit: Edit) -> list[Edit] | None:
        return self.place_together([edit]) or None

    def place_together(self, edits: Sequence[Edit]) -> list[Edit]:
        placed: list[Edit] = []
        grown: Counter[Slot] = Counter()
        for edit in edits:
            parts = self._contents.place(0, edit) or []
            growth: Counter[Slot] = Counter()
            for part in parts:
                if slot := self._slot_at(part.start):
                    growth[slot] += len(part.replacement) - (part.end - part.start)
            if all(self._fits(slot, grown[slot] + more) for slot, more in growth.items()):
                placed += parts
                grown.update(growth)
        for slot, size in grown.items():
            if slot.padded and size:
                placed.append(Edit(slot.end, slot.end + max(size, 0), " " * -size))
        return sorted(placed, key=lambda edit: (edit.start, edit.end))

    def _slot_at(self, offset: int) -> Slot | None:
        index = bisect_right(self._slots, offset, key=lambda slot: slot.start) - 1
        return self._slots[index] if index >= 0 and offset < self._slots[index].end else None

    def _fits(self, slot: Slot, growth: int) -> bool:
        tabbed = "\t" in self._source[slot.start : slot.end + slot.room + 1]
        return not growth or (growth <= slot.room and slot not in self._nested and not tabbed)
