"""A noun's usage, a rule and the rule bases' figures, on the terminal."""

from collections.abc import Iterator, Sequence

from rich.cells import cell_len
from rich.text import Text

from article_rules.browsing.rule_page import RulePage
from article_rules.browsing.stats import Stats
from article_rules.browsing.usage import Form, Usage
from article_rules.cli.views.lines import Line, plain
from article_rules.cli.views.remarks import remark_line
from article_rules.explain.catalogue import messages
from article_rules.explain.margin_note import example_remark
from article_rules.rules.rule import Example

_BAR_CELLS = 20
_FEW_USES = 50


class Views:
    """The lines to print, in one language."""

    def __init__(self, lang: str) -> None:
        self._lang = lang
        self._labels = messages(lang)["browse"]

    def usage(self, usage: Usage) -> list[Line]:
        if not usage.forms:
            similar = self._say("comma").join(usage.similar)
            hint = self._say("similar", words=similar) if similar else self._say("unknown-hint")
            return [(0, plain(self._say("unknown", word=usage.word))), (0, plain(hint))]
        return [line for form in usage.forms for line in ((0, Text()), *self._form(form))][1:]

    def rule(self, page: RulePage) -> list[Line]:
        record = self._record(page.score, page.correct_applications, page.applications)
        lines = [(0, plain(page.text, "bold")), (1, plain(self._say("right", record=record)))]
        if page.examples or page.noun_examples:
            lines.append((1, plain(self._say("examples" if page.examples else "noun-examples"))))
            lines += self._examples(page.examples or page.noun_examples)
        if page.siblings:
            lines += [(0, Text()), (0, plain(self._say("siblings"), "bold"))]
        for other in page.siblings:
            record = self._record(other.score, other.correct_applications, page.applications)
            name = _column(
                self._name(other.article), [self._name(s.article) for s in page.siblings]
            )
            lines.append((1, name + plain(record) + Text(f"  {other.id}", "dim")))
            lines += self._examples(other.examples)
        return lines

    def stats(self, stats: Stats) -> list[Line]:
        lines: list[Line] = []
        for layer in stats.layers:
            settings = layer.settings
            rows = {
                "rules": f"{settings.rules:,}",
                "contexts": f"{settings.contexts:,}",
                "shapes": f"{layer.shapes:,}",
                "sentences": f"{settings.sentences:,}",
                "documents": f"{settings.documents:,}",
                "words": f"{settings.words:,}",
                "phrases": f"{settings.phrases:,}",
                "scoring-words": f"{settings.scoring_words:,}" if settings.scoring_words else "",
                "size": f"{layer.bytes / 1e6:,.1f} MB",
                "built": f"--min-count {settings.min_count} --synsets {settings.synsets}"
                f" --parser {settings.parser}",
            }
            names = [self._say(key) for key, value in rows.items() if value]
            lines += [(0, Text())] * bool(lines) + [(0, plain(layer.path, "bold"))]
            for name, value in zip(names, filter(None, rows.values()), strict=True):
                lines.append((1, _column(name, names) + plain(value)))
        if len(stats.layers) > 1:
            together = self._say("together", words=stats.words, phrases=stats.phrases)
            lines += [(0, Text()), (0, plain(together))]
        return lines

    def _form(self, form: Form) -> Iterator[Line]:
        yield 0, plain(self._say(form.number or "phrase", word=form.text, count=form.count), "bold")
        names = [self._name(share.article) for share in form.shares]
        for name, share in zip(names, form.shares, strict=True):
            bar = Text("#" * round(share.share * _BAR_CELLS), "green")
            yield 1, _column(name, names) + Text(f"{_percent(share.share):>4}  ") + bar
            yield from self._examples(share.examples)
        if form.count < _FEW_USES:
            yield 1, plain(self._say("few"), "yellow")
            if not form.contexts:
                return
        yield 0, Text()
        yield 1, plain(self._say("changes" if form.contexts else "no-changes"))
        for pattern in form.contexts:
            text = _column(pattern.text, [other.text for other in form.contexts])
            article = _column(self._name(pattern.article), names)
            record = self._record(pattern.score, pattern.correct_applications, pattern.applications)
            yield 2, text + article + plain(record)
            yield from self._examples(pattern.examples, 3)

    def _examples(self, examples: Sequence[Example], depth: int = 2) -> list[Line]:
        return [
            (depth, remark_line(example_remark(example, self._lang))[1]) for example in examples
        ]

    def _record(self, score: float, correct: int, applications: int) -> str:
        return self._say("record", score=_percent(score), correct=correct, count=applications)

    def _name(self, article: str) -> str:
        return {"a": "a/an", "": self._say("none")}.get(article, article)

    def _say(self, key: str, **values: object) -> str:
        return self._labels[key].format(**values)


def _column(text: str, others: Sequence[str]) -> Text:
    cell = plain(text)
    cell.pad_right(max(map(cell_len, others)) - cell.cell_len + 2)
    return cell


def _percent(share: float) -> str:
    return "<1%" if 0 < share < 0.01 else ">99%" if 0.99 < share < 1 else f"{share:.0%}"
