"""The hooks in .pre-commit-hooks.yaml."""

import os
import subprocess
import sys
from pathlib import Path

import yaml

from article_rules.documents.formats import FORMATS
from article_rules.files.inputs import NOT_PROSE

HOOKS = yaml.safe_load((Path(__file__).parents[1] / ".pre-commit-hooks.yaml").read_text())
WRONG, RIGHT = "I ate a apple.\n", "I ate an apple.\n"


def test_the_patterns_follow_the_list_of_formats():
    """JSON Lines in a repository is mostly data, and a PDF a figure."""
    formats = [each for each in FORMATS.values() if each.writable and each.name != "jsonl"]
    suffixes = "|".join(suffix[1:] for each in formats for suffix in each.suffixes)
    for hook in HOOKS:
        assert hook["files"] == rf"(?i)\.({suffixes})$"
        assert hook["exclude"] == f"(^|/)({NOT_PROSE})$"


def test_pre_commit_checks_and_corrects_prose_alone(tmp_path):
    prose = ["a.txt", "b.qmd", "c.Rmd", "d.rst", "e.typ", "licensing.md"]
    others = ["LICENSE.txt", "LICENSE-MIT.md", "COPYING.txt", "requirements-dev.txt", "a.py"]
    for name in prose + others:
        Path(name).write_text(WRONG)
    # The program that is being tested, in place of one that pre-commit would install.
    hooks = [hook | {"language": "system"} for hook in HOOKS]
    Path(".pre-commit-config.yaml").write_text(
        yaml.safe_dump({"repos": [{"repo": "local", "hooks": hooks}]})
    )
    environment = {name: value for name, value in os.environ.items() if not name.startswith("GIT_")}
    environment["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    environment["PRE_COMMIT_HOME"] = str(tmp_path / ".cache")
    for command in (["git", "init", "--quiet"], ["git", "add", "."]):
        subprocess.run(command, check=True, env=environment)
    command = [sys.executable, "-m", "pre_commit", "run", "--all-files"]
    ran = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert ran.returncode == 1
    assert [name for name in prose + others if f"\n{name}:1:" in ran.stdout] == prose
    assert [name for name in prose + others if Path(name).read_text() == RIGHT] == prose
