"""Adds a phrase to a configuration file's `ignore-phrases`, and keeps all else in the file."""

from pathlib import Path
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError

from article_rules.errors import ArticlesError
from article_rules.files.atomic import replacing
from article_rules.files.decoding import decode
from article_rules.files.inputs import Input

_KEY = "ignore-phrases"


def add_ignored_phrase(file: Path, phrase: str) -> None:
    """The file is made if there is none."""
    decoded = Input(file, file).read() if file.exists() else decode(b"", str(file))
    try:
        whole = tomlkit.parse(decoded.text.replace("\r\n", "\n"))
    except (TOMLKitError, RecursionError) as error:
        raise ArticlesError(f"{file}: broken TOML: {error}. Mend it there.") from error
    table = _own_table(whole)
    listed = table.get(_KEY, []) if isinstance(table, dict) else None
    if not isinstance(listed, str | list):
        raise ArticlesError(f'{file}: "{_KEY}" must be a list like ["one", "two"]. Mend it there.')
    phrases = [listed] if isinstance(listed, str) else listed
    if phrase.casefold() in (str(each).casefold() for each in phrases):
        return
    phrases.append(phrase)
    if phrases is not table.get(_KEY):
        table[_KEY] = phrases
    text = whole.as_string()
    data = decoded.encode(text.replace("\n", "\r\n") if "\r\n" in decoded.text else text)
    with replacing(file) as temporary:
        temporary.write_bytes(data)


def _own_table(whole: tomlkit.TOMLDocument) -> Any:
    tool = whole.get("tool")
    return tool["articles"] if isinstance(tool, dict) and "articles" in tool else whole
