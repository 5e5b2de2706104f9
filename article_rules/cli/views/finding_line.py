"""A suggestion on one line, as editors and CI logs read them."""

import json
from dataclasses import asdict
from typing import TYPE_CHECKING

from article_rules.cli.views.terminal import one_line
from article_rules.documents.prose import OPAQUE

if TYPE_CHECKING:
    from article_rules.explain.suggestion import Suggestion


def finding_line(name: str, suggestion: "Suggestion", as_json: bool = False) -> str:
    line, column = suggestion.line, suggestion.column
    if as_json:
        return json.dumps({"file": name, "line": line, "column": column} | asdict(suggestion))
    landmark = f"{suggestion.landmark}: " if suggestion.landmark else ""
    advice = f"{landmark}{_mark(suggestion)} {suggestion.phrase}: {suggestion.reason.message}"
    advice = " ".join(advice.replace(OPAQUE, "…").split())
    return one_line(f"{name}:{line}:{column}: {advice} ({suggestion.reason.id})")


def _mark(suggestion: "Suggestion") -> str:
    written, article = suggestion.written, suggestion.article
    if written == article:
        return f"[{written}?]"
    if written and article:
        return f"[{written} -> {article}]"
    return f"[{article}]" if article else f"[-{written}-]"
