"""An article's edit without the characters that it only spans."""

from article_rules.documents.edits import Edit


def edit_parts(text: str, edit: Edit) -> list[Edit]:
    """The change of the article, and that of a later capital, between which markup may stand."""
    old, new = text[edit.start : edit.end], edit.replacement
    if old == new:
        return []
    if not (old and new and old[-1] != new[-1] and old[-1].lower() == new[-1].lower()):
        return [edit]
    capital = Edit(edit.end - 1, edit.end, new[-1])
    old, new = old[:-1], new[:-1]
    while old and new and old[-1] == new[-1]:
        old, new = old[:-1], new[:-1]
    return [Edit(edit.start, edit.start + len(old), new), capital] if old or new else [capital]
