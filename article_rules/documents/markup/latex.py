"""LaTeX: the prose among its tokens. Macros are not expanded."""

import re
import unicodedata
from collections.abc import Collection
from dataclasses import dataclass

from article_rules.documents.fragments import Block
from article_rules.documents.markup import latex_commands as known
from article_rules.documents.markup.latex_contents import (
    block_of,
    is_formula,
    prose_among,
    treatment_of,
)
from article_rules.documents.markup.latex_definitions import Definitions, Meaning, definitions_of
from article_rules.documents.markup.latex_tokens import INLINE_CODE, LatexTokens
from article_rules.documents.markup.source_map import Markup
from article_rules.documents.markup.transcript import Transcript
from article_rules.documents.prose import TextContents
from article_rules.documents.spans import name_span
from article_rules.files.decoding import Decoded
from article_rules.files.limits import MOST_DEPTH, check_depth

# After a command, what a deletion brings next to it could become its argument or part of its name.
_HAZARD = re.compile(r"\[|(?<=[a-zA-Z\\])[a-zA-Z]|(?<=[-`'$])[-`'$]")
_ACCENTED = re.compile(r"\{\\?([a-zA-Z])\}|[ ]?([a-zA-Z])|\\([ij])\b")
_BLANKS = re.compile(r"[ \t]*")
_CLOSING_STOP = re.compile(r"([.,])(?:\s|\\[,;\\])*\Z")


def read_latex(
    decoded: Decoded,
    name: str,
    *,
    latex_prose: Collection[str] = (),
    latex_code: Collection[str] = (),
) -> TextContents:
    transcript = Transcript(decoded, name)
    try:
        _Reader(transcript, definitions_of(decoded.text, latex_prose, latex_code)).read()
    except RecursionError:
        check_depth(MOST_DEPTH + 1, name)
    return transcript.document(_HAZARD)


@dataclass(frozen=True, slots=True)
class _Aside:
    group: int
    block: Block


class _Reader:
    """A method that is given a token's index and where to stop returns the next index to read."""

    def __init__(self, transcript: Transcript, defined: Definitions) -> None:
        self._transcript, self._source, self._defined = transcript, transcript.source, defined
        self._tokens = LatexTokens(self._source, transcript.name, defined)
        self._partners = self._tokens.partners
        self._environments = [("document", Block.PARAGRAPH)]
        self._asides: list[_Aside] = []
        self._done = 0  # text before this offset belonged to a command

    def read(self) -> None:
        tokens = self._tokens
        first, stop = 0, len(tokens)
        for index, token in enumerate(tokens):
            if token.kind == "comment":
                self._transcript.comment(token.start, token.end)
            elif not first and token.kind == "begin" and tokens.name(index) == "document":
                first, stop = index + 1, self._partners.get(index, len(tokens))
        self._read_only(known.FRONT_MATTER, 0, first)
        self._read(first, stop)
        self._end_block()

    def _read(self, index: int, stop: int) -> None:
        transcript, tokens = self._transcript, self._tokens
        while index < stop:
            token = tokens[index]
            after = index + 1
            match token.kind:
                case _ if token.end <= self._done:
                    pass
                case "text" | "bracket":
                    transcript.copy(max(token.start, self._done), token.end)
                case "wrap":
                    transcript.stand_in(token.start, token.end, " ")
                case "ligature":
                    transcript.stand_in(token.start, token.end, known.LIGATURES[tokens.text(index)])
                case "address":
                    transcript.stand_in(token.start, token.end)
                case "verbatim":
                    code = re.sub(INLINE_CODE, "", tokens.text(index), count=1)[1:-1]
                    transcript.code(token.start, token.end, code)
                case "paragraph" | "cell" | "hidden":
                    self._end_block()
                case "open":
                    after = self._braces(index)
                case "link":
                    after = self._wrapper(index, stop, 0, Markup.LINK)
                case "maths":
                    after = self._formula(index, stop)
                case "begin":
                    after = self._begin(index, stop)
                case "end" if self._environments[-1][0] == tokens.name(index) != "document":
                    self._end_block()
                    self._environments.pop()
                case "command":
                    after = self._command(index, stop)
            index = after

    def _read_only(self, names: Collection[str], index: int, stop: int) -> None:
        """Picks these commands and environments out of what is otherwise no prose."""
        tokens = self._tokens
        while index < stop:
            kind, after = tokens[index].kind, index + 1
            if kind == "command" and tokens.name(index) in known.DEFINITIONS:
                after = self._definition(index, stop)
            elif kind == "command" and tokens.name(index) in names:
                after = self._command(index, stop)
            elif kind == "begin" and tokens.name(index) in names:
                after = min(self._partners.get(index, stop) + 1, stop)
                self._read(index, after)
            index = after

    def _command(self, index: int, stop: int) -> int:
        token, name = self._tokens[index], self._tokens.name(index)
        if name in self._defined.macros:
            return self._own_macro(self._defined.macros[name], index, stop)
        if name in known.ACCENTS and (letter := _ACCENTED.match(self._source, token.end)):
            text = letter[letter.lastindex or 0] + known.ACCENTS[name]
            self._transcript.stand_in(token.start, letter.end(), unicodedata.normalize("NFC", text))
            self._done = letter.end()
        elif name in self._defined.names:
            span = name_span(self._tokens.text(index), self._defined.names[name])
            self._transcript.span(token.start, token.end, span)
        elif name in known.SYMBOLS:
            self._transcript.stand_in(token.start, token.end, known.SYMBOLS[name])
        elif name in known.SWITCHES:
            if name.isalpha() and name not in ("xspace", "footnotemark", "linebreak", "hfill"):
                self._skip_blanks(token.end)
        elif name in known.EMPHASES:
            return self._wrapper(index, stop, 0, Markup.EMPHASIS)
        elif name in known.WRAPPERS:
            return self._wrapper(index, stop, known.WRAPPERS[name], Markup.LINK)
        elif name in known.CODE_SWITCHES:
            self._transcript.stand_in(token.start, token.end)
            return self._tokens.next_of(("paragraph",), index, stop)
        elif name in known.DEFINITIONS:
            return self._definition(index, stop)
        elif name in ("\\", "newline", "item") or name in known.BREAKS:
            if name in ("\\", "newline") and self._environments[-1][0] not in known.TABLES:
                self._transcript.stand_in(token.start, token.end, "\n")
            else:
                self._end_block()
            return self._tokens.after_options(index + 1, stop)
        else:
            return self._with_arguments(name, index, stop)
        return index + 1

    def _own_macro(self, meaning: Meaning, index: int, stop: int) -> int:
        match meaning:
            case Meaning.OPENS_MATHS:
                return self._formula(index, stop)
            case Meaning.CLOSES_MATHS:
                return index + 1
        groups, after = self._tokens.arguments(index + 1, stop, spaced=False)
        if groups and meaning is Meaning.PROSE:
            return self._group(index, groups[-1], Markup.LINK)
        if groups and meaning is Meaning.CODE:
            self._transcript.code(*self._extent(index, after), self._tokens.inside(groups[-1]))
        elif meaning is not Meaning.NOTHING:
            self._transcript.stand_in(*self._extent(index, after))
        return after

    def _with_arguments(self, name: str, index: int, stop: int) -> int:
        transcript, tokens = self._transcript, self._tokens
        groups, after = tokens.arguments(index + 1, stop, spaced=True, most=1)
        if name in known.SILENT or name == "captionof":
            more, after = tokens.arguments(after, stop, spaced=False)
            groups += more
        if name in known.SILENT:
            pass
        elif not groups:
            return self._unknown(index, stop)
        elif name in known.ASIDES:
            self._asides.append(_Aside(groups[-1], known.ASIDES[name]))
        elif name in known.BLOCKS:
            self._end_block()
            self._asides.append(_Aside(groups[0], known.BLOCKS[name]))
            self._end_block()
        elif name in known.FIRST_OF_TWO:
            after = tokens.arguments(after, stop, spaced=True, most=1)[1]
            self._group(index, groups[0], Markup.LINK)
        elif name in known.CODE:
            transcript.code(*self._extent(index, after), tokens.inside(groups[0]))
        elif name == "ensuremath":
            transcript.maths(*self._extent(index, after), tokens.inside(groups[0]))
        elif name in known.REFERENCES:
            transcript.reference(*self._extent(index, after))
        elif name in known.CITATIONS:
            transcript.citation(*self._extent(index, after))
        else:
            return self._unknown(index, stop)
        return after

    def _unknown(self, index: int, stop: int) -> int:
        tokens = self._tokens
        if index in self._partners and is_formula(tokens, index):
            return self._formula(index, stop)
        groups, after = tokens.arguments(index + 1, stop, spaced=True)
        treatment = treatment_of(tokens, index, groups, in_block=self._transcript.in_block)
        if treatment.inline is not None:
            self._group(index, treatment.inline, Markup.LINK)
        elif treatment.is_word:
            self._transcript.stand_in(*self._extent(index, after))
        self._asides += (_Aside(group, Block.ITEM) for group in treatment.apart)
        self._titles(tokens.options(index + 1, after))
        return after

    def _wrapper(self, index: int, stop: int, before: int, markup: Markup) -> int:
        groups, after = self._tokens.arguments(index + 1, stop, spaced=True, most=before + 1)
        if len(groups) > before:
            return self._group(index, groups[-1], markup)
        self._transcript.stand_in(*self._extent(index, after))
        return after

    def _braces(self, index: int) -> int:
        if (closer := self._partners.get(index)) is None:
            return index + 1
        switch = self._tokens.name(index + 1) if self._tokens[index + 1].kind == "command" else ""
        if switch in known.CODE_SWITCHES:
            code = self._source[self._tokens[index + 1].end : self._tokens[closer].start]
            self._transcript.code(*self._extent(index, closer + 1), code)
            return closer + 1
        return self._group(index, index, Markup.STYLE if switch in known.STYLES else Markup.LINK)

    def _group(self, index: int, group: int, markup: Markup) -> int:
        closer = self._partners[group]
        opening = self._transcript.open(self._tokens[index].start)
        self._read(group + 1, closer)
        self._transcript.close(opening, self._tokens[closer].end, markup)
        return closer + 1

    def _formula(self, index: int, stop: int) -> int:
        """One that never closes takes the rest of its paragraph."""
        tokens = self._tokens
        closer = self._partners.get(index) or tokens.next_of(("paragraph",), index, stop) - 1
        start, last = tokens[index].start, tokens[closer]
        if index in self._partners and tokens.text(index) in ("$", r"\("):
            self._transcript.maths(start, last.end, tokens.inside(index))
        else:
            self._transcript.stand_in(start, last.end)
            self._read_only(("intertext",), index + 1, closer)
        # A displayed formula often holds its sentence's full stop.
        if found := _CLOSING_STOP.search(self._source, max(start, last.start - 40), last.start):
            self._transcript.stand_in(last.end, last.end, found[1])
        return closer + 1

    def _begin(self, index: int, stop: int) -> int:
        tokens, name = self._tokens, self._tokens.name(index)
        meaning = self._defined.environments.get(name)
        if meaning is Meaning.MATHS or (meaning is None and name in known.FORMULAS):
            return self._formula(index, stop)
        self._end_block()
        end = min(self._partners.get(index, stop), stop)
        groups, after = tokens.arguments(index + 1, stop, spaced=name in known.TABLES)
        block = known.ENVIRONMENTS.get(name, Block.PARAGRAPH if meaning else None)
        if block is None and name not in known.NO_PROSE:
            block = block_of(tokens, after, end)
        if block is None:
            self._read_only(known.CAPTIONS, after, end)
            self._end_block()
            return end + 1
        self._environments.append((name, block))
        check_depth(len(self._environments) - 1, self._transcript.name)
        self._titles(sorted(groups + tokens.options(index + 1, after)))
        self._end_block()
        return after

    def _titles(self, groups: list[int]) -> None:
        self._asides += (_Aside(each, Block.CAPTION) for each in prose_among(self._tokens, groups))

    def _definition(self, index: int, stop: int) -> int:
        index = self._tokens.next_of(("open", "wrap", "paragraph"), index, stop)
        return self._tokens.arguments(index, stop, spaced=True)[1]

    def _extent(self, index: int, after: int) -> tuple[int, int]:
        return self._tokens[index].start, self._tokens[after - 1].end

    def _skip_blanks(self, start: int) -> None:
        if blanks := _BLANKS.match(self._source, start):
            self._done = blanks.end()

    def _end_block(self, block: Block | None = None) -> None:
        self._transcript.end_block(block or self._environments[-1][1])
        asides, self._asides, done = self._asides, [], self._done
        for aside in asides:
            self._done = 0
            self._read(aside.group + 1, self._partners[aside.group])
            self._end_block(aside.block)
        self._done = done
