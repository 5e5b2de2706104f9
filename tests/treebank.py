"""A small treebank, model-written. A word is FORM/TAG/HEAD/RELATION; "+" joins it to the last."""

_UPOS = {
    "NN": "NOUN", "VB": "VERB", "DT": "DET", "IN": "ADP", "JJ": "ADJ", "PR": "PRON",
    "PO": "PART", "RB": "PART", "CC": "CCONJ",
}  # fmt: skip
PARSES = {
    "I bought a car.": "I/PRP/2/nsubj bought/VBD/0/root a/DT/4/det car/NN/2/obj +./././punct",
    "She put the book on the table.": """She/PRP/2/nsubj put/VBD/0/root the/DT/4/det book/NN/2/obj
        on/IN/7/case the/DT/7/det table/NN/2/obl +./././punct""",
    "The price of the old house rose.": """The/DT/2/det price/NN/7/nsubj of/IN/6/case the/DT/6/det
        old/JJ/6/amod house/NN/2/nmod rose/VBD/0/root +./././punct""",
    "We don't sit in the teacher's car.": """We/PRP/4/nsubj do/VBP/4/aux +n't/RB/4/advmod
        sit/VB/0/root in/IN/9/case the/DT/7/det teacher/NN/9/nmod:poss +'s/POS/7/case car/NN/4/obl
        +./././punct""",
    "We saw the king of Spain and queen.": """We/PRP/2/nsubj saw/VBD/0/root the/DT/4/det
        king/NN/2/obj of/IN/6/case Spain/NNP/4/nmod and/CC/8/cc queen/NN/4/conj +./././punct""",
    "Vitamin A is a help.": """Vitamin/NN/5/nsubj A/NN/1/flat is/VBZ/5/cop a/DT/5/det
        help/NN/0/root +./././punct""",
}


def conllu(parse):
    """Clitics make multi-word tokens. A head of "." is the root word."""
    words = [word.split("/") for word in parse.split()]
    root = next(str(number) for number, word in enumerate(words, 1) if word[2] == "0")
    lines = []
    for number, (form, tag, head, relation) in enumerate(words, 1):
        form = form.removeprefix("+")
        following = words[number][0] if number < len(words) else ""
        clitic = following.startswith("+") and "'" in following
        if clitic:
            lines.append(f"{number}-{number + 1}\t{form}{following[1:]}" + "\t_" * 8)
        misc = "SpaceAfter=No" if following.startswith("+") and not clitic else "_"
        upos = _UPOS.get(tag[:2], "PUNCT")
        columns = number, form, form.lower(), upos, tag, "_", head.replace(".", root), relation
        lines.append("\t".join(map(str, (*columns, "_", misc))))
    return "\n".join(lines) + "\n\n"


TREEBANK = "".join(map(conllu, PARSES.values()))
