"""What a reader makes of a file, in a form that is short to write down."""

from article_rules.documents.document import Document


def prose_of(suffix, source):
    return Document.from_bytes(source.encode(), f"a.{suffix}").prose[0]


def reading(prose):
    """The blocks, parted by bars, with code and maths shown and other markup as an ellipsis."""
    blocks = prose.shown(0, len(prose.text)).split("\n\n")
    return "|".join(" ".join(block.split()) for block in blocks if block.strip())


def fragments(prose):
    return [prose.text[each.start : each.stop].strip() for each in prose.fragments]
