import pytest

from article_rules import Document
from article_rules.configuration import Configuration
from article_rules.documents.edits import apply
from article_rules.server.lsp.ignore_line import ignoring

HTML = "<!-- articles: ignore -->"


def ignored(format, text):
    phrase = range(text.index("a hour"), text.index("a hour") + len("a hour"))
    way = ignoring(Document.from_text(text, format), phrase, Configuration())
    return way and apply(text, way.edits)


@pytest.mark.parametrize(
    ("format", "before", "after"),
    [
        ("text", "Wait a hour\r\nor two.", "Wait a hour [articles: ignore]\r\nor two."),
        ("latex", "Wait a hour \\\\\nor two.", "Wait a hour \\\\ % articles: ignore\nor two."),
        (
            "latex",
            "So\r\n  wait a hour.% why?\r\n",
            "So\r\n  % articles: ignore-next\r\n  wait a hour.% why?\r\n",
        ),
        ("markdown", "Wait a hour  \nor two.", f"Wait a hour {HTML}  \nor two."),
        ("markdown", "Wait a hour or\\\ntwo.", f"Wait a hour{HTML} or\\\ntwo."),
        ("markdown", "Wait a hour, `x\ny`.", f"Wait a hour{HTML}, `x\ny`."),
        ("markdown", "| A |\n|-|\n| Wait a hour. |", f"| A |\n|-|\n| Wait a hour{HTML}. |"),
        ("html", "<p>Wait a hour. <a\nhref=x>Go</a>", f"<p>Wait a hour{HTML}. <a\nhref=x>Go</a>"),
        ("mdx", "Wait a hour.", "Wait a hour. {/* articles: ignore */}"),
        ("typst", "Wait a hour.\nGo.", "Wait a hour. /* articles: ignore */\nGo."),
        ("rst", "Go.\n\nWait a hour.\n", "Go.\n\n.. articles: ignore-next\n\nWait a hour.\n"),
        (
            "rst",
            ".. note::\n\n   So\n   wait a hour.\n",
            ".. note::\n\n   .. articles: off\n\n   So\n   wait a hour.\n\n   .. articles: on\n",
        ),
        ("jsonl", '{"text": "Wait a hour."}', None),
    ],
)
def test_the_comment_goes_where_it_changes_no_prose(format, before, after):
    assert ignored(format, before) == after
