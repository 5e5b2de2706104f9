import json
import re
import sys
from pathlib import Path

from article_rules.checker import Checker

WRONG, RIGHT = "She lost the my bag.", "She lost my bag."


def test_a_finding_is_a_line_with_its_place_and_reason(articles):
    Path("essay.txt").write_text(f"Hello.\n\n{WRONG} I ate a apple. I bought car.")
    result = articles("check", "essay.txt")
    first, second, third = result.out.splitlines()
    assert re.fullmatch(r"essay.txt:3:10: \[-the-] my bag: .+ \(two-determiners\)", first)
    assert second.startswith("essay.txt:3:28: [a -> an] apple: ")
    assert third.startswith("essay.txt:3:46: [a] car: ")
    assert (result.status, result.err) == (1, "")


def test_clean(articles):
    result = articles("check", "-", stdin=RIGHT.encode())
    assert (result.status, result.out, result.err) == (0, "", "")


def test_json_has_the_place_and_the_suggestion(articles):
    [suggestion] = json.loads(articles("suggest", "--json", WRONG).out)["suggestions"]
    record = json.loads(articles("check", "--json", "-", stdin=WRONG.encode()).out)
    assert record == {"file": "-", "line": 1, "column": 10} | suggestion


def test_bad_files_do_not_stop_the_others(articles):
    Path("binary.txt").write_bytes(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR")
    Path("broken.docx").write_text(WRONG)
    Path("good.txt").write_text(WRONG)
    result = articles("check", "missing.txt", "binary.txt", "broken.docx", "good.txt")
    assert result.status == 2
    assert re.findall(r"(?m)^articles: (\w+)", result.err) == ["missing", "binary", "broken"]
    assert result.out.startswith("good.txt:1:10: ")


def test_format_overrides_the_extension(articles):
    Path("code.txt").write_text(f"```\n{WRONG}\n```\n")
    assert articles("check", "code.txt").status == 1
    assert articles("check", "code.txt", "--format", "markdown").status == 0


def test_small_files_go_through_the_checker_together(articles, monkeypatch):
    calls, review = [], Checker._review
    monkeypatch.setattr(Checker, "_review", lambda *a, **k: calls.append(a) or review(*a, **k))
    for number in range(6):
        Path(f"{number}.txt").write_text("\n" * number + (WRONG if number % 2 else RIGHT))
    places = [line.split()[0] for line in articles("check", ".").out.splitlines()]
    assert (places, len(calls)) == (["1.txt:2:10:", "3.txt:4:10:", "5.txt:6:10:"], 1)


def test_names_cannot_act_on_the_terminal(articles):
    Path("a\x1b[2J\n\r.txt").write_text(WRONG)
    result = articles("check", ".", "b\x1b\n.txt")
    assert result.out.endswith("\n")
    assert result.out[:-1].isprintable()
    assert result.err[:-1].isprintable()


def test_a_terminal_gets_a_summary(articles, monkeypatch):
    Path("a.txt").write_text(WRONG)
    Path("b.txt").write_text(RIGHT)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert articles("check", ".").err.endswith("1 finding in 1 of 2 files.\n")
