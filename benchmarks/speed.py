"""Start-up and throughput beside Harper, on one core each: python benchmarks/speed.py DATA

Needs Linux and `pip install harper-py`. Harper runs all its lints, not only those for articles.
"""

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

SENTENCE = "I bought car"
HARPER_SENTENCE = f"from harper import Linter; print(Linter().lint({SENTENCE!r}))"
HARPER_FILE = """
import json, sys
from harper import Linter
linter = Linter()
for line in open(sys.argv[1], encoding="utf-8"):
    linter.lint(json.loads(line)["text"])
"""


@dataclass(frozen=True, slots=True)
class Cost:
    seconds: float
    megabytes: float


def cost(command: Sequence[object]) -> Cost:
    environment = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}
    start = time.perf_counter()
    process = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, env=environment)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"{command[0]} failed. Is harper-py installed?")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / 1024)


def in_turns(runs: int, *commands: Sequence[object]) -> list[Cost]:
    """The median of each. Taking turns spreads any other load over all."""
    rounds = [[cost(command) for command in commands] for _ in range(runs)]
    return [
        Cost(statistics.median(c.seconds for c in costs), max(c.megabytes for c in costs))
        for costs in zip(*rounds, strict=True)
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--runs", type=int, default=3)
    given = parser.parse_args()
    os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    articles, python = Path(sys.executable).with_name("articles"), sys.executable
    essays = given.data / "learner/wi-dev.jsonl"
    lines = essays.read_text("utf-8").splitlines()
    words = sum(len(json.loads(line)["text"].split()) for line in lines)
    modes: list[list[str]] = [[], ["--fast"]]
    starts = in_turns(
        2 * given.runs + 1,
        *([articles, "suggest", SENTENCE, *mode] for mode in modes),
        [python, "-c", HARPER_SENTENCE],
    )
    with tempfile.TemporaryDirectory() as folder:
        ours = [articles, "correct", essays, "-o", Path(folder, "out.jsonl")]
        harper = [python, "-c", HARPER_FILE, essays]
        wholes = in_turns(given.runs, *([*ours, *mode] for mode in modes), harper)
    pairs = zip(wholes, starts, strict=True)
    rows = {
        "One sentence, start to exit (s)": [each.seconds for each in starts],
        "Its peak memory (MB)": [each.megabytes for each in starts],
        "Words a second, start to exit": [words / each.seconds for each in wholes],
        "Words a second, less start-up": [words / (w.seconds - s.seconds) for w, s in pairs],
    }
    print(f"wi-dev has {words:,} words.\n\n| | Default | `--fast` | Harper |\n|---|--:|--:|--:|")
    for name, (*own, other) in rows.items():
        digits = 2 if other < 10 else 0
        cells = " | ".join(f"{each:,.{digits}f} (×{each / other:.2f})" for each in own)
        print(f"| {name} | {cells} | {other:,.{digits}f} |")


if __name__ == "__main__":
    main()
