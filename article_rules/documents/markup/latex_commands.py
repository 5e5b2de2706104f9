"""What LaTeX's commands and environments mean for the prose. Others go by what they hold."""

from article_rules.documents.fragments import Block


def _names(names: str) -> frozenset[str]:
    return frozenset(names.split())


EMPHASES = _names("emph textbf textit textsl textsc textsf textrm textup textmd underline uline hl")
WRAPPERS = {
    **dict.fromkeys(_names("mbox fbox text textnormal alert enquote hyperref added"), 0),
    **dict.fromkeys(_names("textcolor colorbox hyperlink parbox scalebox rotatebox"), 1),
    **dict.fromkeys(_names("multicolumn multirow resizebox"), 2),
}
"""Their last argument is part of the sentence. The number is of the arguments before it."""
FIRST_OF_TWO = _names("texorpdfstring replaced")
"""The other argument is a stand-in, or is struck out."""
ASIDES = {
    **dict.fromkeys(_names("footnote footnotetext thanks marginpar intertext"), Block.ITEM),
    **dict.fromkeys(_names("caption subcaption captionof"), Block.CAPTION),
}
"""Their argument is prose of its own, and the sentence around them goes on."""
BLOCKS = {
    **dict.fromkeys(
        _names(
            "title subtitle part chapter section subsection subsubsection paragraph subparagraph"
            " frametitle framesubtitle"
        ),
        Block.HEADING,
    ),
    "abstract": Block.PARAGRAPH,
}
CAPTIONS = frozenset(name for name, block in ASIDES.items() if block is Block.CAPTION)
FRONT_MATTER = _names("title subtitle abstract")
"""What is read of the preamble."""
BREAKS = _names(
    "par maketitle tableofcontents newpage clearpage appendix bigskip medskip smallskip hline"
    " toprule midrule bottomrule"
)
STYLES = _names("em it bf sl itshape bfseries slshape")
SWITCHES = STYLES | _names(
    "sc sf rm scshape upshape sffamily rmfamily normalfont"
    " tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge centering"
    " raggedright noindent indent protect relax xspace linebreak pagebreak hfill vfill pause"
    " footnotemark - / @ !"
)
CODE_SWITCHES = _names("tt ttfamily")
CODE = _names("texttt code cmd file filename")
REFERENCES = _names("ref pageref eqref subref")
CITATIONS = _names("cite citep parencite autocite footcite supercite citealp")
"""Those that name the authors, as `citet` does, are unknown words."""
SILENT = _names(
    "label index vspace hspace color nocite todo cline cmidrule input include includegraphics"
    " bibliography bibliographystyle usepackage setlength setcounter author date keywords"
    " affiliation institute address deleted sout bibitem hypersetup tikzset lstset addcontentsline"
    " markboth newtheorem typeout"
)
"""They and their arguments leave no word in the sentence."""
DEFINITIONS = _names(
    "def gdef edef let newcommand renewcommand providecommand newenvironment renewenvironment"
    " DeclareMathOperator DeclareRobustCommand NewDocumentCommand NewDocumentEnvironment"
    " lstnewenvironment DefineVerbatimEnvironment newtcblisting newtcolorbox"
)
SYMBOLS = {
    **{mark: mark for mark in "%&$#_{}"},
    **dict.fromkeys((" ", "\t", ",", ";", ":", "", "quad", "qquad"), " "),
    **dict.fromkeys(("ldots", "dots", "textellipsis"), "…"),
    **dict(
        zip(("ss", "o", "O", "l", "L", "ae", "AE", "oe", "aa", "AA"), "ßøØłŁæÆœåÅ", strict=True)
    ),
    "textendash": "–",
    "textemdash": "—",
    "LaTeX": "LaTeX",
    "TeX": "TeX",
}
COMMANDS = EMPHASES.union(WRAPPERS, ASIDES, BLOCKS, BREAKS, SWITCHES, REFERENCES, CITATIONS, SILENT)
"""They keep their meaning, whatever a file's own definition looks like."""
LIGATURES = {"~": " ", "--": "–", "---": "—", "``": "“", "''": "”", "`": "‘"}
ACCENTS = dict(
    zip(
        "`'^~=u.\"rHvck",
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327\u0328",
        strict=True,
    )
)

FORMULAS = _names(
    "equation align alignat flalign gather multline eqnarray displaymath math subequations dmath"
    " IEEEeqnarray array cases split aligned"
)
NO_PROSE = _names(
    "algorithm algorithmic algorithm2e listing tikzpicture tikzcd picture pspicture circuitikz"
    " forest prooftree thebibliography keyword keywords IEEEkeywords"
)
"""Of these, only a caption is read."""
TABLES = _names("tabular tabularx tabulary longtable")
ENVIRONMENTS = {
    **dict.fromkeys(
        _names(
            "document abstract quote quotation theorem thm lemma lem proof definition defn remark"
            " corollary cor proposition prop example claim conjecture assumption exercise problem"
            " solution note acknowledgments acknowledgements acks appendix appendices frontmatter"
            " multicols spacing sloppypar letter small"
        ),
        Block.PARAGRAPH,
    ),
    **dict.fromkeys(
        TABLES
        | _names(
            "itemize enumerate description compactitem compactenum figure subfigure wrapfigure"
            " table subtable center flushleft flushright minipage frame block columns column"
        ),
        Block.ITEM,
    ),
}
"""Those that hold prose, however it looks."""
