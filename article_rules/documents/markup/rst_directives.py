"""Which parts of a directive of reStructuredText are prose."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from article_rules.documents.fragments import Block, is_sentence
from article_rules.documents.markup.rst_rows import Row, blank_from, hanging, margin

DIRECTIVE = re.compile(r"\.\.\s++(\w[\w+.-]*+(?::[\w+.-]++)*+) ?::(?!\S)")

_NOT_PROSE = re.compile(
    r".*code.*|.*literal.*|.*include|math|raw|highlight|toctree|image|index|meta|role|csv-table"
    r"|doctest|test(?:setup|cleanup|output)|productionlist|autosummary|(?:di)?graph(?:viz)?|mermaid"
    r"|uml|tikz|plot|ipython|jupyter-.*|prompt|console|program-output|command-output|bibliography"
)
_ADMONITION = re.compile(
    r"attention|caution|danger|error|hint|important|note|tip|warning|seealso|todo|epigraph"
    r"|highlights|pull-quote|compound"
)
_VERSION = re.compile(r"version-?(?:added|changed|removed)|(?:version-)?deprecated")
_TITLED = re.compile(r"admonition|topic|sidebar|rubric|(?:list-)?table|dropdown|card")
_CONTAINER = re.compile(
    r"figure|glossary|container|only|hlist|describe|(?:group-)?tabs?|tab-set|tab-item|grid.*"
    r"|(?:\w+:)?(?:function|class|method|attribute|data|exception|module|option|envvar|member)"
)
_OPTION = re.compile(r":[\w-]++:(?!\S)")
_OPENS_BLOCK = re.compile(r"\.\. [\w:-]+::|[-*] +[A-Z]")


def directive_parts(
    name: str, argument: Row, body: Sequence[Row]
) -> Iterator[tuple[Sequence[Row], Block]]:
    """`argument` is the rest of its first line. An unknown directive is judged by what it holds."""
    if _NOT_PROSE.fullmatch(name):
        return
    blank = blank_from(body, 0)
    options = next((at for at in range(blank) if _OPTION.match(body[at].text)), blank)
    head, content = body[:options], body[blank:]
    if _VERSION.fullmatch(name):
        argument = argument.after(len(argument.text.partition(" ")[0]))
    if _VERSION.fullmatch(name) or _ADMONITION.fullmatch(name):
        yield hanging(argument, [*head, *content]), Block.PARAGRAPH
    elif _TITLED.fullmatch(name):
        yield hanging(argument, head), Block.HEADING
        yield content, Block.PARAGRAPH
    elif _CONTAINER.fullmatch(name):
        yield content, Block.CAPTION if name == "figure" else Block.PARAGRAPH
    else:
        opening = hanging(argument, head)
        yield from ((rows, Block.ITEM) for rows in (opening, content) if _holds_prose(rows))


def _holds_prose(rows: Sequence[Row]) -> bool:
    left = margin(rows)
    for outermost, lines in groupby(rows, lambda row: bool(row.text) and row.column == left):
        text = " ".join(row.text for row in lines) if outermost else ""
        if _OPENS_BLOCK.match(text) or (
            text[:1].isupper() and is_sentence(text.replace("::", "."))
        ):
            return True
    return False
