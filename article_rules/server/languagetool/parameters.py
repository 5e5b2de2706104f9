"""What a LanguageTool client asks for."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from urllib.parse import parse_qsl

from article_rules.errors import ArticlesError
from article_rules.explain.catalogue import languages
from article_rules.server.languagetool.annotated import AnnotatedText, from_data, from_text
from article_rules.server.languagetool.matches import CATEGORY, rule_id

VARIANTS = {
    "en": "English",
    "en-US": "English (US)",
    "en-GB": "English (GB)",
    "en-AU": "English (Australian)",
    "en-CA": "English (Canadian)",
    "en-NZ": "English (New Zealand)",
    "en-ZA": "English (South African)",
}
_LEVELS = (
    "default", "picky", "academic", "clarity", "professional", "creative", "customer", "jobapp",
    "objective", "elegant",
)  # fmt: skip
"""LanguageTool's own. Each after the first is at least picky."""
_MOST_FIELDS = 100


@dataclass(frozen=True, slots=True)
class Selection:
    """The rules that the client wants to hear of."""

    by_default: bool
    enabled: frozenset[str] = frozenset()
    disabled: frozenset[str] = frozenset()

    def includes(self, reason: str) -> bool:
        rule = rule_id(reason)
        return rule in self.enabled or (self.by_default and rule not in self.disabled)


@dataclass(frozen=True, slots=True)
class Parameters:
    text: AnnotatedText
    variant: str
    lang: str | None  # of the explanations
    selection: Selection
    doubts: bool


def parameters(body: bytes, query: bytes) -> Parameters:
    """The body is a form whatever its stated type, and the query overrides it."""
    fields = _fields(body) | _fields(query)
    if ("text" in fields) == ("data" in fields):
        raise ArticlesError("Give either 'text' or 'data', in a URL-encoded form or the query.")
    text = from_text(fields["text"]) if "text" in fields else from_data(fields["data"])
    tongue = _base(fields.get("motherTongue", ""))
    lang = tongue if tongue in languages() else None
    return Parameters(text, _variant(fields), lang, _selection(fields), _is_picky(fields))


def _fields(form: bytes) -> dict[str, str]:
    try:
        return dict(
            parse_qsl(
                form.decode(), keep_blank_values=True, errors="strict", max_num_fields=_MOST_FIELDS
            )
        )
    except ValueError as error:
        raise ArticlesError("The request cannot be read. Send a form in UTF-8.") from error


def _variant(fields: Mapping[str, str]) -> str:
    code, preferred = fields.get("language", ""), _listed(fields, "preferredVariants")
    if code == "auto":
        code = next((each for each in preferred if _base(each) == "en"), "en-US")
    elif preferred:
        raise ArticlesError("'preferredVariants' needs language=auto.")
    if _base(code) != "en":
        raise ArticlesError("Only English is checked. Set 'language' to en-US, en-GB, en or auto.")
    # LibreOffice sends a paragraph's own tag, which may be en-IE or en-IN.
    return next((each for each in VARIANTS if each.lower() == code.lower()), "en")


def _selection(fields: Mapping[str, str]) -> Selection:
    enabled, disabled = _listed(fields, "enabledRules"), _listed(fields, "disabledRules")
    on, off = _listed(fields, "enabledCategories"), _listed(fields, "disabledCategories")
    only = fields.get("enabledOnly") in ("true", "yes")
    if only and (disabled or off or not (enabled or on)):
        raise ArticlesError("'enabledOnly' needs enabled rules or categories, and none disabled.")
    mode = fields.get("mode", "all")
    if mode not in ("all", "allButTextLevelOnly", "textLevelOnly"):
        raise ArticlesError("'mode' must be all, allButTextLevelOnly or textLevelOnly.")
    if mode == "textLevelOnly":
        # A client that asks in both modes would show each match twice.
        return Selection(by_default=False)
    by_default = CATEGORY in on or not (only or CATEGORY in off)
    return Selection(by_default, frozenset(enabled), frozenset(disabled))


def _is_picky(fields: Mapping[str, str]) -> bool:
    level = fields.get("level", "default").lower()
    if level not in _LEVELS:
        raise ArticlesError(f"'level' must be one of: {', '.join(_LEVELS)}.")
    return level != "default"


def _listed(fields: Mapping[str, str], name: str) -> list[str]:
    return fields.get(name, "").replace(",", " ").split()


def _base(code: str) -> str:
    return re.split("[-_]", code, maxsplit=1)[0].lower()
