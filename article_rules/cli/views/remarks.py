"""A margin note's remarks, set for the terminal."""

from rich.text import Text

from article_rules.cli.views.lines import Line, plain
from article_rules.explain.margin_note import Remark, Tone

_STYLES = {
    Tone.PLAIN: "",
    Tone.ADVICE: "bold",
    Tone.CAUTION: "yellow",
    Tone.PHRASE: "cyan",
    Tone.MEANING: "italic",
    Tone.SOURCE: "dim",
}


def remark_line(remark: Remark) -> Line:
    runs = (plain(run.bracketed, _STYLES[run.tone]) for run in remark.runs)
    return 1 + remark.example, Text().join(runs)
