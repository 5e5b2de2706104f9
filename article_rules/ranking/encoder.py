"""The small encoder: all-MiniLM-L6-v2, trained to name articles, in int8 under ONNX Runtime."""

from collections.abc import Collection, Iterator
from functools import cached_property, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from article_rules.analysis.embedded.tagger import log_softmax
from article_rules.analysis.phrase import Article, Sentence
from article_rules.errors import ArticlesError
from article_rules.ranking.ranking import phrases_of
from article_rules.rules.matcher import Documents

if TYPE_CHECKING:
    from article_rules.ranking.windows import Speller, Window

REMEMBERED_WINDOWS = 2048
"""An editor asks about the same sentences again after every keystroke."""


class Encoder:
    """It is loaded when first asked, so a text without doubts does not wait for it."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._scores = lru_cache(REMEMBERED_WINDOWS)(self._read)

    def opinions(
        self, documents: Documents, rows: NDArray[np.intp], written: NDArray[np.intp]
    ) -> list[NDArray[np.float32]]:
        """For these phrases: log-probabilities by the words alone, and given what is written."""
        phrases = phrases_of(documents)
        asked = [phrases[row] for row in rows]
        read = dict(self._sentences(documents, {phrase.sentence for phrase in asked}))
        scores = [
            read[phrase.sentence][phrase.first, [0, 1 + article]]
            for phrase, article in zip(asked, written, strict=True)
        ]
        table = log_softmax(np.array(scores, np.float32).reshape(len(asked), 2, len(Article)))
        return [table[:, 0], table[:, 1]]

    def _sentences(
        self, documents: Documents, wanted: Collection[Sentence]
    ) -> Iterator[tuple[Sentence, NDArray[np.float32]]]:
        for analysis, _ in documents:
            if any(each in wanted for each in analysis.sentences):
                from article_rules.ranking.windows import mentions

                sentences = analysis.sentences
                for sentence, seen in zip(sentences, mentions(sentences), strict=True):
                    if sentence in wanted:
                        windows = self._speller.windows(sentence, seen)
                        yield sentence, np.concatenate(list(map(self._scores, windows)))

    def _read(self, window: "Window") -> NDArray[np.float32]:
        # One at a time: int8 takes its scale from the whole batch, so neighbours would matter.
        inputs = {"pieces": [window.pieces], "marks": [window.marks]}
        [[scores]] = self._session.run(None, {k: np.array(v, np.int64) for k, v in inputs.items()})
        return np.asarray(scores[list(window.firsts)], np.float32)

    @cached_property
    def _speller(self) -> "Speller":
        from article_rules.ranking.windows import Speller

        return Speller(self._session.get_modelmeta().custom_metadata_map["tokenizer"])

    @cached_property
    def _session(self) -> Any:
        try:
            import onnxruntime

            onnxruntime.disable_telemetry_events()
            options = onnxruntime.SessionOptions()
            options.intra_op_num_threads = options.inter_op_num_threads = 1
            options.log_severity_level = 3
            # The file holds the graph already fused.
            options.graph_optimization_level = onnxruntime.GraphOptimizationLevel.ORT_DISABLE_ALL
            return onnxruntime.InferenceSession(self._path, options, ["CPUExecutionProvider"])
        except Exception as error:  # ONNX Runtime's errors have no base class of their own.
            raise ArticlesError(
                f"{self._path}: the encoder cannot be loaded ({error})."
                " Install article-rules again, or go without it by --fast."
            ) from error
