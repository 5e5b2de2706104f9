"""Figures in columns, as plain text that no terminal's width wraps or cuts."""

from collections.abc import Sequence

from rich.console import Console
from rich.table import Table
from rich.text import Text

_UNBOUNDED = 1_000_000


def table(rows: Sequence[Sequence[str]]) -> str:
    """The first column holds labels and is set left; the others are set right."""
    grid = Table.grid(padding=(0, 2))
    for number in range(len(rows[0])):
        grid.add_column(justify="right" if number else "left")
    for row in rows:
        grid.add_row(*map(Text, row))
    console = Console(width=_UNBOUNDED, color_system=None, legacy_windows=False)
    lines = console.render_lines(grid, pad=False)
    return "".join("".join(part.text for part in line).rstrip() + "\n" for line in lines)
