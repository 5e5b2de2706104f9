"""Arrays and lines in the work folder, of which a reader loads only the part it needs."""

import mmap
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray


def save(folder: Path, **arrays: NDArray[Any]) -> None:
    for name, array in arrays.items():
        np.save(folder / f"{name}.npy", array)


def mapped(folder: Path, name: str) -> NDArray[Any]:
    """The array stays on disk: copy what is to be kept, or its file stays open."""
    return np.asarray(np.load(folder / f"{name}.npy", mmap_mode="r"))


def save_lines(folder: Path, name: str, lines: Sequence[str]) -> None:
    encoded = [line.encode() for line in lines]
    (folder / f"{name}.lines").write_bytes(b"".join(encoded))
    save(folder, **{name: np.cumsum([0, *map(len, encoded)])})


def load_lines(folder: Path, name: str, numbers: NDArray[Any]) -> list[str]:
    if not len(numbers):
        return []
    offsets = mapped(folder, name)
    if not offsets[-1]:
        return [""] * len(numbers)
    spans = zip(offsets[numbers].tolist(), offsets[numbers + 1].tolist(), strict=True)
    with (
        (folder / f"{name}.lines").open("rb") as file,
        mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data,
    ):
        return [data[start:stop].decode() for start, stop in spans]


def run_starts(values: NDArray[Any]) -> NDArray[np.bool_]:
    """True where a value differs from the one before."""
    starts = np.ones(len(values), np.bool_)
    starts[1:] = values[1:] != values[:-1]
    return starts
