"""What a run over files says at its end: how much was checked, and what was not."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class FileCounts:
    words: int
    changes: int
    doubts: int


def file_summary(counts: FileCounts) -> str:
    words, changes = counted(counts.words, "word"), counted(counts.changes, "finding")
    return f"{words} checked, {changes}, {counted(counts.doubts, 'doubt')}."


def run_summary(counts: Sequence[FileCounts], failures: int, *, doubts_listed: bool) -> str:
    changes = [each.changes for each in counts if each.words]
    files = counted(len(changes), "file")
    if any(changes):
        among = f"{sum(map(bool, changes))} of {files}" if len(changes) > 1 else files
        said = [f"{counted(sum(changes), 'finding')} in {among}."]
    elif changes:
        said = [f"No article errors found in {files}. Some kinds are easily missed."]
    else:
        said = ["No English was checked." if counts else "No file was checked."]
    if doubts := sum(each.doubts for each in counts):
        how = "" if doubts_listed else f": --doubts lists {'it' if doubts == 1 else 'them'}"
        said.append(f"{counted(doubts, 'place')} worth a second look{how}.")
    if failures:
        said.append(f"{counted(failures, 'path')} could not be checked.")
    return " ".join(said)


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
