"""The HTML templates. Whatever is put into one is escaped."""

from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from article_rules.classroom.wording import wordings

_SIGNATURE = '<meta name="generator" content="articles classroom">'
_HEAD_BYTES = 200


def rendered(name: str, lang: str, **values: object) -> bytes:
    """The template `name`, which finds its wordings in `say`."""
    template = _environment().get_template(f"{name}.html")
    page = template.render(say=wordings(lang)[name], lang=lang, signature=_SIGNATURE, **values)
    return page.encode("utf-8", "replace")


def is_ours(path: Path) -> bool:
    """Whether a file is a report or worksheet, which may lie among the essays but is none."""
    try:
        if not path.is_file():
            return False  # To look into a pipe would use it up.
        with path.open("rb") as file:
            return _SIGNATURE.encode() in file.read(_HEAD_BYTES)
    except OSError:
        return False


@cache
def _environment() -> Environment:
    return Environment(
        loader=FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
