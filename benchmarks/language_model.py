"""Words a second of --lm on well-edited prose: python benchmarks/language_model.py FOLDER

FOLDER holds Markdown files. `--beside` names the `articles` command of another release.
"""

import argparse
import os
import sys
import tempfile
from pathlib import Path

from speed import SENTENCE, in_turns

from article_rules import Document


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--beside", type=Path)
    parser.add_argument("--words", type=int, default=30_000, help="at least, in whole files")
    parser.add_argument("--runs", type=int, default=1)
    given = parser.parse_args()
    os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    files, words = [], 0
    for path in sorted(given.folder.rglob("*.md")):
        if words < given.words:
            files.append(path)
            words += sum(len(each.text.split()) for each in Document.read(path).prose)
    commands = list(filter(None, (Path(sys.executable).with_name("articles"), given.beside)))
    starts = in_turns(given.runs, *([each, "suggest", "--lm", SENTENCE] for each in commands))
    with tempfile.TemporaryDirectory() as folder:
        arguments = ["correct", "--lm", *files, "-o", f"{folder}/"]
        wholes = in_turns(given.runs, *([each, *arguments] for each in commands))
    print(f"{words:,} words.\n\n| | Start (s) | Words a second | Less start-up | Memory (MB) |")
    print("|---|--:|--:|--:|--:|")
    for command, start, whole in zip(commands, starts, wholes, strict=True):
        paces = words / whole.seconds, words / (whole.seconds - start.seconds)
        cells = " | ".join(f"{each:,.0f}" for each in (*paces, whole.megabytes))
        print(f"| {command} | {start.seconds:.1f} | {cells} |")


if __name__ == "__main__":
    main()
