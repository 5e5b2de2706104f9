"""Exercises asked one by one on a terminal."""

from collections import Counter, deque
from collections.abc import Sequence

from rich.console import Console
from rich.padding import Padding
from rich.text import Text

from article_rules.classroom.feedback import judge, understood
from article_rules.classroom.item import GAP, Item
from article_rules.classroom.wording import title, worded
from article_rules.cli.views.terminal import one_line

_STOP = {"q", "ｑ", "quit", "exit"}
_POINTS_NAMED = 3


def quiz(items: Sequence[Item], lang: str) -> None:
    """A missed item is asked once more at the end."""
    console = Console(highlight=False, markup=False, emoji=False)
    console.print(worded("quiz", "opening", lang))
    waiting = deque((f"{number}/{len(items)}", item) for number, item in enumerate(items, 1))
    first_tries: dict[Item, bool] = {}
    while waiting:
        label, item = waiting.popleft()
        _pose(console, label, item, lang)
        reply = _reply(console, lang)
        if reply is None:
            break
        feedback = judge(item, reply, lang)
        verdict = Text(feedback.message, style="bold green" if feedback.right else "bold red")
        for line in (verdict, Text(one_line(item.solution)), Text(one_line(item.explanation))):
            console.print(Padding.indent(line, 2))
        if item not in first_tries and not feedback.right:
            waiting.append((worded("quiz", "again", lang), item))
        first_tries.setdefault(item, feedback.right)
    if first_tries:
        _sum_up(console, first_tries, lang)


def _pose(console: Console, label: str, item: Item, lang: str) -> None:
    sentence = Text(one_line(item.text))
    sentence.highlight_words([GAP], "bold cyan")
    source = f" {worded('quiz', 'own', lang, name=one_line(item.source))}" if item.own else ""
    console.print(Text.assemble("\n", (label + source, "dim"), " ", sentence))


def _reply(console: Console, lang: str) -> str | None:
    """None when the learner wants to stop."""
    while True:
        try:
            typed = input("> ")
        except (EOFError, KeyboardInterrupt):
            console.print()
            return None
        except UnicodeDecodeError:
            typed = "?"
        if typed.strip().casefold() in _STOP:
            return None
        if (reply := understood(typed)) is not None:
            return reply
        console.print(worded("quiz", "unclear", lang))


def _sum_up(console: Console, first_tries: dict[Item, bool], lang: str) -> None:
    score = worded("quiz", "score", lang, right=sum(first_tries.values()), count=len(first_tries))
    console.print(Text(f"\n{score}", style="bold"))
    missed = Counter(item.reason for item, right in first_tries.items() if not right)
    if missed:
        console.print(worded("quiz", "study", lang))
    for reason, _ in missed.most_common(_POINTS_NAMED):
        console.print(f"  {title(reason, lang)}: articles practice --reason {reason}")
