"""The analysers, by the name that `--parser` takes."""

from article_rules.analysis.embedded import EmbeddedAnalyser
from article_rules.analysis.phrase import Analyser
from article_rules.analysis.tagger import shipped_tagger
from article_rules.errors import ArticlesError


def load_analyser(name: str) -> Analyser:
    if name != EmbeddedAnalyser.name:
        raise ArticlesError(f"There is no parser called {name!r}. Use {EmbeddedAnalyser.name!r}.")
    return EmbeddedAnalyser(shipped_tagger())
