"""The options that the scorers share."""

from dataclasses import dataclass
from typing import Annotated

import typer

Json = Annotated[bool, typer.Option("--json", help="Print one JSON object for each output.")]
Sentences = Annotated[bool, typer.Option("--per-sentence", help="Score each sentence too.")]
Significance = Annotated[
    bool, typer.Option("--significance", help="Test each output against the first, by bootstrap.")
]
Samples = Annotated[int, typer.Option(min=1, help="How many samples --significance draws.")]
Seed = Annotated[int, typer.Option(min=0, help="The seed of --significance.")]
Human = Annotated[
    str | None, typer.Option(metavar="FILE", help="Correlate with this table of human scores.")
]
Column = Annotated[
    str | None, typer.Option(metavar="NAME", help="The column of --human, if not the second.")
]


@dataclass(frozen=True)
class Extras:
    """What is wanted besides each output's score, and in which form."""

    as_json: Json = False
    per_sentence: Sentences = False
    significance: Significance = False
    samples: Samples = 1000
    seed: Seed = 0
    human: Human = None
    human_column: Column = None
