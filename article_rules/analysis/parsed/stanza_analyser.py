"""The full parser: Stanza's tagger and dependency parser, on the embedded analyser's tokens."""

import logging
import pickle
import sys
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

from article_rules.analysis.embedded.tagger import Tagger
from article_rules.analysis.parsed.dependencies import Parsed, analysis
from article_rules.analysis.phrase import Analysis
from article_rules.analysis.text import tokens
from article_rules.analysis.text.casing import as_usually_written
from article_rules.analysis.text.language import english_sentences
from article_rules.corpora.conllu import Word
from article_rules.errors import ArticlesError, needs_extra
from article_rules.files.shell import quoted

PROCESSORS = "tokenize,pos,lemma,depparse"
LONGEST_WORD = 50
"""Characters. Stanza pads every word of a batch to the longest."""


class StanzaAnalyser:
    name = "stanza"

    def __init__(self, tagger: Tagger, folder: Path | None = None) -> None:
        """Without a folder: STANZA_RESOURCES_DIR, else Stanza's usual one."""
        with needs_extra("stanza", "--parser stanza"):
            from stanza import __version__
            from stanza.resources.common import DEFAULT_MODEL_DIR
        folder = (folder or Path(DEFAULT_MODEL_DIR)).absolute()
        self.tagger = tagger
        self._pipeline = _pipeline(folder)
        files = ((path.name, path.stat()) for path in sorted(folder.glob("en/*/*.pt")))
        self.models = __version__, [(name, stat.st_size, stat.st_mtime) for name, stat in files]
        """Changes with the models, so that a stopped build does not go on with other ones."""

    def analyse(self, texts: Sequence[str]) -> list[Analysis]:
        documents = [english_sentences(text, self.tagger.vocabulary) for text in texts]
        parses = iter(self._parse([cut for document in documents for cut in document]))
        return [
            analysis(text, [Parsed(cut, next(parses)) for cut in document], self.tagger)
            for text, document in zip(texts, documents, strict=True)
        ]

    def _parse(self, sentences: Sequence[tokens.Tokens]) -> list[list[Word]]:
        """All in one call. Stanza sees no article, so no feature can depend on one."""
        if not sentences:
            return []
        cased = (as_usually_written(cut, self.tagger.vocabulary) for cut in sentences)
        legible = [[word[:LONGEST_WORD] for word in words] for words in cased]
        return [
            [Word(w.text, w.lemma, w.upos, w.xpos, w.head - 1, w.deprel) for w in sentence.words]
            for sentence in self._pipeline(legible).sentences
        ]


@cache
def _pipeline(folder: Path) -> Any:
    import stanza

    try:
        return stanza.Pipeline(
            "en",
            dir=str(folder),
            processors=PROCESSORS,
            tokenize_pretokenized=True,
            download_method=None,
            logging_level=logging.getLevelName(logging.CRITICAL),
        )
    except (OSError, EOFError, KeyError, ValueError, RuntimeError, pickle.PickleError) as error:
        fault = "are missing" if isinstance(error, FileNotFoundError) else "cannot be loaded"
        raise ArticlesError(
            f"{folder}: Stanza's English models {fault}. To download them, run:"
            f" {_download_command(folder)}"
        ) from error


def _download_command(folder: Path) -> str:
    script = f"import stanza, sys; stanza.download('en', sys.argv[1], processors='{PROCESSORS}')"
    return f'{quoted(sys.executable)} -c "{script}" {quoted(str(folder))}'
