"""Every suggestion on a model-written essay, so that a change of behaviour shows as a diff.

To accept a change: UPDATE_SNAPSHOT=1 pytest tests/snapshot
"""

import os
from pathlib import Path

from article_rules import Checker

HERE = Path(__file__).parent


def test_every_suggestion():
    text = (HERE / "essay.txt").read_text("utf-8")
    listed = "".join(
        f"{found.start}: {found.written or '-'} > {found.article or '-'} {found.phrase}"
        f" ({found.reason.id})\n"
        for found in Checker().suggest(text)
    )
    if os.environ.get("UPDATE_SNAPSHOT"):
        (HERE / "suggestions.txt").write_text(listed, "utf-8")
    assert listed == (HERE / "suggestions.txt").read_text("utf-8")
