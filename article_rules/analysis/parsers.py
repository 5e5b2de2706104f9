"""The analysers, by the name that `--parser` takes."""

from functools import cache
from os.path import expanduser
from pathlib import Path

from article_rules.analysis.embedded.analyser import EmbeddedAnalyser
from article_rules.analysis.embedded.tagger import Tagger
from article_rules.analysis.phrase import Analyser
from article_rules.errors import ArticlesError
from article_rules.shipped import shipped


@cache
def shipped_tagger() -> Tagger:
    """All else gets the tagger from its analyser, or its vocabulary from a sentence."""
    return Tagger(shipped("tagger.npz"))


def load_analyser(name: str) -> Analyser:
    if name == EmbeddedAnalyser.name:
        return EmbeddedAnalyser(shipped_tagger())
    if without_folder(name) != "stanza":
        raise ArticlesError(
            f"There is no parser called {name!r}. Use 'embedded', 'stanza' or 'stanza:FOLDER'."
        )
    from article_rules.analysis.parsed.stanza_analyser import StanzaAnalyser

    folder = name.partition(":")[2]
    # No shell expands "~" after the colon. Path.expanduser would raise for an unknown user.
    models = Path(expanduser(folder)) if folder else None  # noqa: PTH111
    return StanzaAnalyser(shipped_tagger(), models)


def analyser_record(name: str) -> str:
    """What a rule base or ranker stores of the analyser that it was made with."""
    return f"{without_folder(name)} {shipped_tagger().digest}"


def without_folder(name: str) -> str:
    """What a rule base records: a path would mean nothing on another machine."""
    return name.partition(":")[0]
