"""Exercises to solve without their key, half of them from learners' essays.

    python benchmarks/exercise_keys.py set ESSAYS.jsonl key.json > questions.txt
    python benchmarks/exercise_keys.py mark questions.txt key.json

In between, write every acceptable answer in each gap, as `[a/the]` or `[-]`.
"""

import argparse
import json
import re
from dataclasses import asdict
from pathlib import Path
from random import Random

from article_rules import Checker, Document
from article_rules.classroom.essay import CheckedEssay
from article_rules.classroom.own_sentences import own_items
from article_rules.classroom.practice import practice_items


def set_questions(path: Path, key: Path, count: int, seed: int) -> None:
    texts = [json.loads(line)["text"] for line in path.read_text("utf-8").splitlines()]
    reports = Checker().check_all(map(Document.from_text, texts), doubts=True)
    essays = [CheckedEssay("essay", report) for report in reports]
    own, changes = own_items(essays, "en"), sum(len(essay.changes) for essay in essays)
    print(f"{len(own)} exercises from {changes} changes in {len(essays)} essays.")
    random = Random(seed)
    items = random.sample(own, min(len(own), count // 2))
    items += practice_items(count=count - len(items), seed=seed)
    random.shuffle(items)
    key.write_text(json.dumps([asdict(item) for item in items]), "utf-8")
    print("\n".join(f"{number}. {item.text}" for number, item in enumerate(items, 1)))


def mark(questions: Path, key: Path) -> None:
    items = json.loads(key.read_text("utf-8"))
    solved = re.findall(r"\[(.+?)\]", questions.read_text("utf-8"))
    faults = [
        f"{item['source']}: {item['text']} Key: {item['answers']}. Solved: {answers}."
        for item, answers in zip(items, solved, strict=True)
        if set(item["answers"]) != set(answers.replace("-", "").split("/"))
    ]
    print(*faults, f"{len(items) - len(faults)} of {len(items)} keys agree.", sep="\n")


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("step", choices=("set", "mark"))
    parser.add_argument("file", type=Path)
    parser.add_argument("key", type=Path)
    parser.add_argument("--count", type=int, default=100)
    parser.add_argument("--seed", type=int, default=0)
    given = parser.parse_args()
    if given.step == "set":
        set_questions(given.file, given.key, given.count, given.seed)
    else:
        mark(given.file, given.key)


if __name__ == "__main__":
    main()
