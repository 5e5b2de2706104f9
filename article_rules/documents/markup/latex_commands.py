"""What LaTeX's commands and environments mean for the prose. Any other is no prose."""

from article_rules.documents.fragments import Block


def _names(names: str) -> frozenset[str]:
    return frozenset(names.split())


EMPHASES = _names("emph textbf textit textsl textsc textsf textrm textup textmd underline uline hl")
WRAPPERS = {
    **dict.fromkeys(_names("mbox text textnormal alert enquote hyperref"), 0),
    **dict.fromkeys(_names("textcolor colorbox hyperlink"), 1),
    **dict.fromkeys(_names("multicolumn multirow resizebox"), 2),
}
"""Their last argument is part of the sentence. The number is of the arguments before it."""
ASIDES = {
    **dict.fromkeys(_names("footnote footnotetext thanks marginpar"), Block.ITEM),
    **dict.fromkeys(_names("caption subcaption"), Block.CAPTION),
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
BREAKS = _names(
    "par maketitle tableofcontents newpage clearpage appendix bigskip medskip smallskip hline"
    " toprule midrule bottomrule"
)
SWITCHES = _names(
    "em it bf sl sc sf rm itshape bfseries scshape slshape upshape sffamily rmfamily normalfont"
    " tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge centering"
    " raggedright noindent indent protect relax xspace linebreak pagebreak hfill vfill pause"
    " footnotemark - / @ !"
)
CODE_SWITCHES = _names("tt ttfamily")
SILENT = _names(
    "label index vspace hspace color nocite todo cline cmidrule input include includegraphics"
    " bibliography bibliographystyle usepackage setlength setcounter author date keywords"
)
"""They and their arguments leave no word in the sentence."""
DEFINITIONS = _names(
    "def gdef edef let newcommand renewcommand providecommand newenvironment renewenvironment"
    " DeclareMathOperator DeclareRobustCommand NewDocumentCommand"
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
    " IEEEeqnarray"
)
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
"""Those that hold prose."""
