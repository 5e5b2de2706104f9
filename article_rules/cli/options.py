"""The options that the checking commands share."""

from typing import Annotated

import typer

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
_RANKER = typer.Option(
    "--ranker",
    metavar="learner|open|FILE",
    help="Trained on learners' essays (non-commercial), on native text, or on your own essays.",
    show_default="learner",
    rich_help_panel=_PANEL,
)
Ranker = Annotated[str, _RANKER]
Lm = Annotated[
    bool,
    typer.Option(
        "--lm",
        help="Also ask a language model: more accurate, slower, and a 500 MB download at first.",
        rich_help_panel=_PANEL,
    ),
]
_LANG = typer.Option(
    "--lang", metavar="en|ja", help="The language of the explanations.", show_default="en"
)
Lang = Annotated[str, _LANG]
# None when the flag is not given, which leaves the choice to the configuration.
ConfiguredRanker = Annotated[str | None, _RANKER]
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
