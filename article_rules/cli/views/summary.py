"""What a run over files says at its end: how much was checked, and what was not."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Tally:
    """Of one file."""

    words: int
    changes: int
    doubts: int


def file_summary(tally: Tally) -> str:
    words, changes = counted(tally.words, "word"), counted(tally.changes, "finding")
    return f"{words} checked, {changes}, {counted(tally.doubts, 'doubt')}."


def run_summary(tallies: Sequence[Tally], failures: int, *, doubts_listed: bool) -> str:
    changes = [tally.changes for tally in tallies if tally.words]
    files = counted(len(changes), "file")
    if any(changes):
        among = f"{sum(map(bool, changes))} of {files}" if len(changes) > 1 else files
        said = [f"{counted(sum(changes), 'finding')} in {among}."]
    elif changes:
        said = [f"No article errors found in {files}. Some kinds are easily missed."]
    else:
        said = ["No English was checked." if tallies else "No file was checked."]
    if doubts := sum(tally.doubts for tally in tallies):
        how = "" if doubts_listed else f": --doubts lists {'it' if doubts == 1 else 'them'}"
        said.append(f"{counted(doubts, 'place')} worth a second look{how}.")
    if failures:
        said.append(f"{counted(failures, 'path')} could not be checked.")
    return " ".join(said)


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
