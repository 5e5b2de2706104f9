from article_rules.training.lemmas import learn_lemmas


def test_only_repeated_and_credible_exceptions_are_kept(tmp_path):
    twice = ["Goods goods NNS", "’ve have VBP", "cars car NNS", "walked wok VBD", "best good JJS"]
    words = map(str.split, [*twice, *twice, "yrs year NNS"])
    treebank = tmp_path / "train.conllu"
    treebank.write_text(
        "".join(f"1\t{form}\t{base}\tX\t{tag}\t_\t0\troot\t_\t_\n\n" for form, base, tag in words),
        "utf-8",
    )
    learn_lemmas([treebank], tmp_path / "lemmas.tsv")
    assert (tmp_path / "lemmas.tsv").read_text() == "'ve\tVBP\thave\ngoods\tNNS\tgoods\n"
