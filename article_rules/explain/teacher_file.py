"""A teacher's own file of examples, checked line by line."""

import re
from collections.abc import Sequence
from difflib import get_close_matches
from pathlib import Path

from article_rules.errors import ArticlesError
from article_rules.explain.bank import PAIRS, Bank, Entry, read_entries
from article_rules.explain.catalogue import messages
from article_rules.files.inputs import Input

_MARKED = re.compile(r"(?P<before>[^\[\]]*)\[(?P<phrase>[^\[\]]*)\](?P<after>[^\[\]]*)")
_LEFT_OUTSIDE = re.compile(r"(?:^A|(?<!\S)(?:a|[Aa]n|[Tt]he)) \Z")
_ARTICLES = ("a", "an", "the")


def teacher_banks(paths: Sequence[str]) -> list[Bank]:
    return [Bank(entry for path in paths for entry in teacher_entries(path))] if paths else []


def teacher_entries(name: str) -> list[Entry]:
    path = Path(name)
    lines = [" ".join(line.split()) for line in Input(path, path).read().text.splitlines()]
    group = ""
    for number, line in enumerate(lines, 1):
        if line.startswith("#"):
            group = line[1:].strip()
            fault = _heading_fault(group)
        else:
            fault = line and (
                _pair_fault(line) if group.startswith(PAIRS) else _sentence_fault(line)
            )
        if fault:
            raise ArticlesError(f"{name}, line {number}: {fault}")
    entries = list(read_entries("\n".join(lines), path.name))
    if not entries:
        raise ArticlesError(f'{name} holds no examples. Write one a line: "We bought [a car]."')
    return entries


def _heading_fault(group: str) -> str:
    known = [*messages("en")["reason"], PAIRS]
    if group in known or group.removeprefix(f"{PAIRS} ") in (
        k for k in known if k.startswith("doubt-")
    ):
        return ""
    close = get_close_matches(group.lower(), known, 1)
    cure = f'Did you mean "{close[0]}"?' if close else f"Use one of: {', '.join(known)}."
    return f'"#" starts a group, and there is no reason {group!r}. {cure}'


def _pair_fault(line: str) -> str:
    sides = line.split("||")
    if len(sides) != 2 or not all(re.search(r"\].* = \S", side) for side in sides):
        return 'this is no pair. Write "sentence = meaning || sentence = meaning".'
    return _sentence_fault(sides[0]) or _sentence_fault(sides[1])


def _sentence_fault(line: str) -> str:
    marked = _MARKED.fullmatch(line)
    if marked is None:
        return 'mark exactly one phrase with square brackets, as in "We bought [a car]."'
    words = marked["phrase"].lower().split()
    if not words or words[-1] in _ARTICLES or _LEFT_OUTSIDE.search(marked["before"]):
        return 'put both the article and its noun in the brackets, as in "[a red car]".'
    return ""
