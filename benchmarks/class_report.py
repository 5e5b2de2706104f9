"""The time for a report on 300 essays, as text and as Word files.

Usage: python benchmarks/class_report.py DATA
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

import docx

ESSAYS = 300
MOST_SECONDS = 60


def save(texts: Sequence[str], folder: Path, suffix: str) -> None:
    folder.mkdir()
    for number, text in enumerate(texts):
        path = folder / f"{number}{suffix}"
        if suffix == ".txt":
            path.write_text(text, "utf-8")
        else:
            document = docx.Document()
            for line in text.splitlines():
                document.add_paragraph(line)
            document.save(str(path))


def main(data: Path) -> None:
    lines = (data / "learner/wi-dev.jsonl").read_text("utf-8").splitlines()[:ESSAYS]
    texts = [json.loads(line)["text"] for line in lines]
    print(f"{len(texts)} essays, {sum(len(text.split()) for text in texts):,} words.\n")
    print("| Essays | Time | CPU time | Peak memory | Report |\n|---|--:|--:|--:|--:|")
    slowest = 0.0
    with tempfile.TemporaryDirectory() as scratch:
        for suffix in (".txt", ".docx"):
            folder, output = Path(scratch, suffix[1:]), Path(scratch, "report.html")
            save(texts, folder, suffix)
            command = [sys.executable, "-m", "article_rules", "report", "--jobs", "1"]
            start = time.perf_counter()
            process = subprocess.Popen([*command, folder, "-o", output], stderr=subprocess.DEVNULL)
            _, status, usage = os.wait4(process.pid, 0)
            seconds = time.perf_counter() - start
            process.returncode = os.waitstatus_to_exitcode(status)
            if process.returncode:
                sys.exit(f"The report on the {suffix} files failed.")
            slowest = max(slowest, seconds)
            print(
                f"| `{suffix}` | {seconds:.1f} s | {usage.ru_utime + usage.ru_stime:.1f} s "
                f"| {usage.ru_maxrss / 1024:.0f} MB | {output.stat().st_size / 1e6:.1f} MB |"
            )
    if slowest > MOST_SECONDS:
        sys.exit(f"Too slow: the limit is {MOST_SECONDS} s.")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
