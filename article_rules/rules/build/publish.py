"""A step's files appear together or not at all, so that a killed or doubled step is harmless."""

import json
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

_SIZES = "sizes.json"


@contextmanager
def publishing(folder: Path) -> Iterator[Path]:
    """Yield a draft that becomes `folder`. Of two steps that race, the first is kept."""
    draft = folder.with_name(f"draft-{os.urandom(8).hex()}")
    draft.mkdir()
    try:
        yield draft
        (draft / _SIZES).write_text(json.dumps(_sizes(draft)))
        for path in draft.iterdir():
            with path.open("rb+") as file:
                os.fsync(file.fileno())
        try:
            draft.rename(folder)
        except OSError:
            if not is_whole(folder):
                raise
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def is_whole(folder: Path) -> bool:
    """It was published, and no file has been lost or cut short since."""
    try:
        return bool(json.loads((folder / _SIZES).read_bytes()) == _sizes(folder))
    except (OSError, ValueError):
        return False


def _sizes(folder: Path) -> dict[str, int]:
    return {path.name: path.stat().st_size for path in folder.iterdir() if path.name != _SIZES}
