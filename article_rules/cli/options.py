"""The options that the commands share, alone and in groups."""

import inspect
from collections.abc import Callable
from dataclasses import asdict, dataclass, fields, is_dataclass
from functools import cached_property, wraps
from typing import TYPE_CHECKING, Annotated, Any

import typer

if TYPE_CHECKING:
    from article_rules.checker import Checker
    from article_rules.configuration import Configuration

_PANEL = "How to decide"

Rules = Annotated[
    list[str] | None,
    typer.Option(
        "--rules",
        metavar="FILE",
        help='A rule base, or "bundled" for the shipped one. Repeat it to add their counts. '
        "Default: ARTICLES_RULES, else the configuration (suggest, check, correct), "
        "else the shipped base with ./articles.db if there is one.",
        rich_help_panel=_PANEL,
    ),
]
Method = Annotated[
    str,
    typer.Option(
        "--method",
        metavar="ranked|paper",
        help="Weigh all matching rules, or follow the single best one.",
        rich_help_panel=_PANEL,
    ),
]
Threshold = Annotated[
    float | None,
    typer.Option(
        "--threshold",
        metavar="0..1",
        help="The least confidence (ranked) or rule score (paper) for a change.",
        rich_help_panel=_PANEL,
    ),
]
Parser = Annotated[
    str,
    typer.Option(
        "--parser",
        metavar="embedded|stanza",
        help="What finds the noun phrases. Stanza is slower and needs its English models; "
        "stanza:FOLDER says where they are.",
        rich_help_panel=_PANEL,
    ),
]
Ranker = Annotated[
    str | None,
    typer.Option(
        "--ranker",
        metavar="learner|open|FILE",
        help="Trained on learners' essays (non-commercial), on native text, or on your own essays.",
        show_default="learner",
        rich_help_panel=_PANEL,
    ),
]
Fast = Annotated[
    bool,
    typer.Option(
        "--fast",
        help="Go without the encoder: quicker, and finds fewer errors.",
        rich_help_panel=_PANEL,
    ),
]
Lm = Annotated[
    bool,
    typer.Option(
        "--lm",
        help="Also ask language models: more accurate, slower, and a 1.9 GB download at first.",
        rich_help_panel=_PANEL,
    ),
]
_LANG = typer.Option(
    "--lang", metavar="en|ja", help="The language of the explanations.", show_default="en"
)
Lang = Annotated[str, _LANG]
# None when the flag is not given, which leaves the choice to the configuration.
ConfiguredLang = Annotated[str | None, _LANG]
Config = Annotated[
    str | None,
    typer.Option(
        "--config",
        metavar="FILE",
        help="Settings. Default: the nearest articles.toml, or pyproject.toml that has some.",
    ),
]
Examples = Annotated[
    list[str] | None,
    typer.Option(
        "--examples",
        metavar="FILE",
        help="Your own example sentences, shown before the shipped ones. May be repeated.",
    ),
]
Doubts = Annotated[
    bool, typer.Option("--doubts", help="Also list the places that are worth a second look.")
]
Json = Annotated[bool, typer.Option("--json", help="Print one JSON object.")]


@dataclass(frozen=True)
class Deciding:
    """Each field of this and the classes below is an option, and an argument of the checker."""

    rules: Rules = None
    method: Method = "ranked"
    threshold: Threshold = None
    parser: Parser = "embedded"
    ranker: Ranker = None
    lm: Lm = False
    fast: Fast = False

    @cached_property
    def configuration(self) -> "Configuration":
        from article_rules.configuration import Configuration

        return Configuration()

    def checker(self) -> "Checker":
        """What the flags and the configuration ask for. Flags win."""
        from article_rules.checker import Checker

        return Checker.from_config(**self.arguments() | {"config": self.configuration})

    def arguments(self) -> dict[str, Any]:
        # Typer gives an empty list for a repeatable option that is absent.
        return {name: value for name, value in asdict(self).items() if value not in (None, [])}


@dataclass(frozen=True)
class Configured(Deciding):
    config: Config = None
    lang: ConfiguredLang = None

    @cached_property
    def configuration(self) -> "Configuration":
        from article_rules.configuration import load_configuration

        return load_configuration(self.config)


@dataclass(frozen=True)
class Explaining(Configured):
    examples: Examples = None


def grouped(command: Callable[..., None]) -> Callable[..., None]:
    """Show Typer the fields of each parameter that is a dataclass, as options of the command."""
    parameters = inspect.signature(command).parameters.values()
    groups: dict[str, Any] = {
        p.name: p.annotation for p in parameters if is_dataclass(p.annotation)
    }
    shown = [p for p in parameters if p.name not in groups]
    shown += (p for group in groups.values() for p in inspect.signature(group).parameters.values())

    @wraps(command)
    def run(**values: Any) -> None:
        for name, group in groups.items():
            values[name] = group(**{field.name: values.pop(field.name) for field in fields(group)})
        command(**values)

    run.__annotations__ = {p.name: p.annotation for p in shown}
    vars(run)["__signature__"] = inspect.Signature([p.replace(kind=p.KEYWORD_ONLY) for p in shown])
    return run
