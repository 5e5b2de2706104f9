import pytest
from readings import fragments, prose_of, reading

from article_rules import Document

S = "This is the case."


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (rf"\begin{{rmk}}[Name] {S}\end{{rmk}}", S),
        (rf"\begin{{CJK}}{{UTF8}}{{min}}\begin{{box}}[a=b] {S}\end{{box}}\end{{CJK}}", S),
        (r"\begin{obs}Let $a = b + c$ be one.\end{obs}", "Let $a = b + c$ be one."),
        (r"\newtheorem{o}{O}\begin{o}So a = b + c\end{o}", "So a = b + c"),
        (rf"\begin{{algorithm}}\caption{{{S}}}\State Sort the list.\end{{algorithm}}", S),
        (rf"\begin{{Haskell}}f a = g $ a\end{{Haskell}} {S} $n$", f"{S} $n$"),
        (r"\begin{Java}print(a); // Show it\end{Java}", ""),
        (rf"\begin{{pythoncode}}{S}\end{{pythoncode}}", ""),
        (rf"\lstnewenvironment{{sh}}{{}}{{}}\begin{{sh}}{S}\end{{sh}}", ""),
        (r"\newenvironment{e}{\begin{align}}{\end{align}}So \begin{e}a b\end{e}", "So …"),
        (rf"\begin{{thebibliography}}{{9}}{S}\end{{thebibliography}}", ""),
        (rf"\title{{Old map}}\author{{It is I}}\begin{{document}}{S}", f"Old map|{S}"),
    ],
)
def test_environments_go_by_what_they_hold(source, expected):
    assert reading(prose_of("tex", source)) == expected


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (r"We \rev{saw the map} there.", "We saw the map there."),
        (rf"It\sidebar{{{S}}} is so.", f"It is so.|{S}"),
        (rf"It \mynote{{{S}}} is so.", f"It is so.|{S}"),
        (rf"\captionof{{figure}}{{{S}}}\parbox[t]{{5cm}}{{So.}}", f"So.|{S}"),
        (r"We \either{saw the map}{had a map}.", "We ….|saw the map|had a map"),
        (r"An \texorpdfstring{$n$-gram}{n-gram} model", "An $n$-gram model"),
        (rf"\fit{{8cm}}{{\begin{{tabular}}{{l}}{S}\end{{tabular}}}}", S),
        (rf"\subfloat[{S}]{{\includegraphics[width=1cm]{{a}}}}", S),
        (r"\begin{thm}[Limit of sums] So.\end{thm}", "Limit of sums|So."),
        (r"See \gls{the-map} and \f{y = a x}.", "See … and …."),
        (r"\newcommand{\red}[1]{{\color{red}\textbf{#1}}}An \red{old} map", "An old map"),
        (r"\def\c#1{\texttt{#1}}Call \c{it is a b}", "Call `it is a b`"),
        (rf"\newcommand{{\hide}}[1]{{}}So\hide{{{S}}}.", "So."),
        (r"\newcommand{\ours}{\textsc{Ant}\xspace}Use \ours.", r"Use \ours."),
        (r"\def\go{\begin{equation}}\def\halt{\end{equation}}So \go it is a b\halt", "So …"),
        (r"So \beqn y = a x \eeqn \bi \item It is so. \ei", "So … …|It is so. …"),
        ("So \\[a\n\nb\\] then \\bea* a = b \\eea*", "So … then …"),
        (rf"So \begin{{align}}a\intertext{{{S}}}b\end{{align}}", f"So …|{S}"),
        ("\\setup{a}{b}\nSo \\label{c} {\\bf it} is", "So it is"),
        (r"\texttt{a} {\tt b} \verb|c| \lstinline[x]{d} \(e\) \[f\]", "`a` `b` `c` `d` $e$ …"),
        (r"As in \cite{a}, maps~\citep[p.~3]{b} help.", "As in …, maps help."),
    ],
)
def test_so_do_macros(source, expected):
    assert reading(prose_of("tex", source)) == expected


def test_a_reference_is_a_number():
    assert prose_of("tex", r"See Figure~\ref{a}.").text.strip() == "See Figure 1."


def test_an_unknown_command_on_a_line_of_its_own_is_a_heading():
    assert fragments(prose_of("tex", "\\mysection{Map of town}\nWe left")) == ["Map of town"]


def test_the_user_has_the_last_word():
    source = rf"\begin{{rmk}}{S}\end{{rmk}} \begin{{barcode}}a = b\end{{barcode}} "
    source += rf"\x{{1}}{{So}} \y{{{S}}}"
    names = {"latex_prose": ["barcode", r"\x"], "latex_code": ["rmk", "y"]}
    assert reading(Document.from_text(source, "latex", **names).prose[0]) == f"a = b|So `{S}`"
