"""CPU time and peak memory of `articles check` as the text grows.

Usage: python benchmarks/scaling.py DATA
"""

import json
import os
import re
import subprocess
import sys
from collections.abc import Iterator
from itertools import cycle
from pathlib import Path
from tempfile import TemporaryDirectory

_MAXRSS_BYTES = 1 if sys.platform == "darwin" else 1024


def essays(data: Path, words: int) -> Iterator[str]:
    """Learners' essays, from the first again if they run out."""
    with (data / "learner" / "wi-train.jsonl").open(encoding="utf-8") as lines:
        for line in cycle(lines):
            text = json.loads(line)["text"]
            yield text
            words -= len(text.split())
            if words <= 0:
                return


def measure(label: str, text: str) -> None:
    with TemporaryDirectory() as folder:
        Path(folder, "text.txt").write_text(text, "utf-8")
        command = [sys.executable, "-m", "article_rules", "check", "text.txt"]
        with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE) as process:
            findings = sum(1 for _ in process.stdout or ())
            _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        sys.exit(f"{label}: the check failed")
    seconds, megabytes = usage.ru_utime + usage.ru_stime, usage.ru_maxrss * _MAXRSS_BYTES / 1e6
    print(f"| {label} | {findings:,} | {seconds:.1f} s | {megabytes:.0f} MB |", flush=True)


def main(data: Path) -> None:
    print("| Text | Findings | CPU time | Peak memory |\n|---|---|---|---|")
    measure("One sentence", "I bought car.")
    for words in (100_000, 1_000_000):
        measure(f"{words:,} words", "\n\n".join(essays(data, words)))
    line = " ".join(re.sub("[^A-Za-z]+", " ", text).strip() for text in essays(data, 250_000))
    measure("One line of 1 MB without punctuation", line[:1_000_000])


if __name__ == "__main__":
    main(Path(sys.argv[1]))
