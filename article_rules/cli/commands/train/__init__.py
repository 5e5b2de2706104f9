"""`articles train`: rebuilds the shipped models and tables."""

import typer

from article_rules.cli.commands.train.analysis import lemmas, sounds, tagger, wordnet
from article_rules.cli.commands.train.pretrained import adapter, encoder
from article_rules.cli.commands.train.ranking import combiner, ranker, reranker

app = typer.Typer(help="Rebuild the shipped models and tables.", no_args_is_help=True)
for command in (tagger, lemmas, wordnet, sounds, combiner, encoder, ranker, reranker, adapter):
    app.command()(command)
