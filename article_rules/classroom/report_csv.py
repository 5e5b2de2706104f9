"""The class report as a table for a spreadsheet."""

import csv
import io
import unicodedata

from article_rules.classroom.essay import mistakes
from article_rules.classroom.marking import shown
from article_rules.classroom.summary import Class
from article_rules.explain.catalogue import messages


def report_csv(group: Class) -> bytes:
    """A row for each file. That of a file which could not be read has no numbers."""
    # Every reason has a column, used or not, so that one week's table fits under another's.
    # The columns count changes, so a doubt's question has none.
    known = (reason for reason in messages("en")["reason"] if not reason.startswith("doubt-"))
    reasons = list(dict.fromkeys([*known, *mistakes(group.essays)]))
    table = io.StringIO()
    writer = csv.DictWriter(table, ["file", "words", "changes", "doubts", *reasons])
    writer.writeheader()
    for essay in group.essays:
        made, report = mistakes([essay]), essay.report
        totals = {"words": report.words, "changes": made.total(), "doubts": report.doubts}
        writer.writerow({"file": _as_text(essay.name)} | totals | {r: made[r] for r in reasons})
    writer.writerows({"file": _as_text(unread.name or unread.cause)} for unread in group.unread)
    # Without the byte order mark, Excel reads the file in the computer's legacy encoding.
    return table.getvalue().encode("utf-8-sig", "replace")


def _as_text(name: str) -> str:
    """A spreadsheet runs a cell that opens like a formula, in full-width signs too.

    Where it parts columns at semicolons or tabs, each of those opens a cell.
    """
    cells = " ".join(shown(name).splitlines()).replace("\t", " ").split(";")
    return ";".join(f"'{cell}" if _is_formula(cell) else cell for cell in cells)


def _is_formula(cell: str) -> bool:
    return unicodedata.normalize("NFKC", cell).lstrip(' "').startswith(("=", "+", "-", "@"))
