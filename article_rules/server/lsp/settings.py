"""The editor's own settings, under the name `articles`."""

from dataclasses import dataclass
from typing import Any

from lsprotocol.types import DiagnosticSeverity

from article_rules.explain.catalogue import languages

SECTION = "articles"
SEVERITIES = {severity.name.lower(): severity for severity in DiagnosticSeverity}
_LONGEST_DELAY = 10_000


@dataclass(frozen=True, slots=True)
class Settings:
    lang: str | None = None  # None leaves it to the project's configuration
    doubts: bool = True
    change_severity: DiagnosticSeverity = DiagnosticSeverity.Warning
    doubt_severity: DiagnosticSeverity = DiagnosticSeverity.Hint
    delay: float = 200  # milliseconds from the last keystroke to the check
    faults: tuple[str, ...] = ()  # a message for each value that could not be used


def section(sent: object) -> dict[str, Any]:
    """Some editors send the table by itself, and some within all their settings."""
    table = sent.get(SECTION, sent) if isinstance(sent, dict) else None
    return table if isinstance(table, dict) else {}


def read_settings(table: dict[str, Any]) -> Settings:
    """A wrong value leaves its default. Other keys are the editor's business."""
    values: dict[str, Any] = {}
    faults = []
    for key, value in table.items():
        try:
            values |= {} if value in (None, "") else _field(key, value)
        except ValueError as wanted:
            faults.append(f"The editor's setting {SECTION}.{key} must be {wanted}, not {value!r}.")
    return Settings(**values, faults=tuple(faults))


def _field(key: str, value: object) -> dict[str, Any]:
    match key:
        case "lang":
            if value not in languages():
                raise ValueError(" or ".join(f'"{lang}"' for lang in languages()))
        case "doubts":
            if not isinstance(value, bool):
                raise ValueError("true or false")
        case "delay":
            if not (isinstance(value, int | float) and 0 <= value <= _LONGEST_DELAY):
                raise ValueError(f"from 0 to {_LONGEST_DELAY} milliseconds")
        case "changeSeverity" | "doubtSeverity":
            if (severity := SEVERITIES.get(str(value).lower())) is None:
                raise ValueError("one of " + ", ".join(f'"{name}"' for name in SEVERITIES))
            return {key.replace("Severity", "_severity"): severity}
        case _:
            return {}
    return {key: value}
