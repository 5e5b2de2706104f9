"""Exercises to solve without their key, half of them from learners' essays.

    python benchmarks/exercise_keys.py ESSAYS.jsonl > questions.txt
    python benchmarks/exercise_keys.py ESSAYS.jsonl --solved questions.txt

In between, write every acceptable answer in each gap, as `[a/the]` or `[-]`.
"""

import argparse
import json
import re
from pathlib import Path
from random import Random

from article_rules import Checker, Document
from article_rules.classroom.essay import Essay
from article_rules.classroom.item import Item
from article_rules.classroom.own_sentences import own_items
from article_rules.classroom.practice import practice_items


def sample(path: Path, count: int, seed: int) -> list[Item]:
    texts = [json.loads(line)["text"] for line in path.read_text("utf-8").splitlines()]
    reports = Checker().check_all(map(Document.from_text, texts), doubts=True)
    essays = [Essay("essay", report) for report in reports]
    own = [item for essay in essays for item in own_items(essay, "en")]
    changes = sum(len(essay.changes) for essay in essays)
    print(f"{len(own)} exercises from {changes} changes in {len(essays)} essays.")
    random = Random(seed)
    items = random.sample(own, min(len(own), count // 2))
    items += practice_items(count=count - len(items), seed=seed)
    random.shuffle(items)
    return items


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("essays", type=Path)
    parser.add_argument("--count", type=int, default=100)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--solved", type=Path)
    given = parser.parse_args()
    items = sample(given.essays, given.count, given.seed)
    if not given.solved:
        print("\n".join(f"{number}. {item.text}" for number, item in enumerate(items, 1)))
        return
    solved = re.findall(r"\[(.+?)\]", given.solved.read_text("utf-8"))
    faults = [
        (item, answers)
        for item, answers in zip(items, solved, strict=True)
        if set(item.answers) != set(answers.replace("-", "").split("/"))
    ]
    for item, answers in faults:
        print(f"{item.source}: {item.text} Key: {list(item.answers)}. Solved: {answers}.")
    print(f"{len(items) - len(faults)} of {len(items)} keys are right and complete.")


if __name__ == "__main__":
    main()
