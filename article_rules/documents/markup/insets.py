"""What site generators and MathJax find in the running text of both Markdown and HTML."""

import re

from article_rules.documents.spans import Span, maths_span

_TAG_OPENER = r"\{(?:%-?|\{[<%])\s{0,8}"
_CODE_NAMES = r"highlight|code(?:block)?|comment|mermaid|katex|math|latex|terminal|console|graphviz"
_CLOSER = rf"{_TAG_OPENER}(?:end|/\s{{0,8}})(?P=shortcode)\b"
CODE_SHORTCODE = (
    rf"{_TAG_OPENER}(?P<shortcode>{_CODE_NAMES})\b"
    rf"(?s:(?!{_CLOSER}|{_TAG_OPENER}(?P=shortcode)\b).)*+{_CLOSER}[^{{}}]*+\}}\}}?"
)
"""A pair of Liquid tags or Hugo shortcodes, with the code between them."""
TEMPLATE = r"\{\{[^{}]{0,500}+\}\}\}?|\{%[^{}]{0,500}+\}"
INSET = (
    rf"{CODE_SHORTCODE}|{TEMPLATE}|\$\$[^$]++\$\$|\\\[(?:[^\\]|\\[^\[\]])*+\\\]"
    r"|\$(?!\s)(?P<dollars>(?:[^$\\]|\\.)++)(?<!\s)\$(?!\d)"
    r"|\\\((?P<brackets>(?:[^\\]|\\[^()])*+)\\\)"
)


def span_of(inset: re.Match[str]) -> Span | None:
    """None unless the match of `INSET` is inline maths."""
    formula = inset["dollars"] or inset["brackets"]
    return maths_span(formula) if formula else None
