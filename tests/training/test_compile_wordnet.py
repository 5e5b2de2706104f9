from zipfile import ZipFile

import pytest

from article_rules.errors import ArticlesError
from article_rules.training.wordnet import compile_wordnet


def test_a_folder_without_wordnet_is_refused(tmp_path):
    with pytest.raises(ArticlesError, match="wordnet-base"):
        compile_wordnet(tmp_path, tmp_path / "wordnet.zip")


def test_a_wordnet_of_two_nouns(tmp_path):
    pytest.importorskip("nltk")
    for part in ("noun", "verb", "adj", "adv"):
        for name in (f"data.{part}", f"index.{part}", f"{part}.exc"):
            (tmp_path / name).touch()
    bird = "00000000 05 n 01 bird 0 000 | an animal\n"
    goose = f"{len(bird):08} 05 n 01 goose 0 001 @ 00000000 n 0000 | a bird\n"
    files = {
        "data.noun": bird + goose,
        "index.noun": f"bird n 1 0 1 0 00000000\ngoose n 1 1 @ 1 1 {len(bird):08}\n",
        "index.adv": "  1 The notice.  \n",
        "noun.exc": "geese goose\n",
        "cntlist.rev": "goose%1:05:00:: 1 3\n",
    }
    for name, content in files.items():
        (tmp_path / name).write_bytes(content.encode())
    compile_wordnet(tmp_path, tmp_path / "table.zip")
    with ZipFile(tmp_path / "table.zip") as table:
        lines = b"".join(map(table.read, table.namelist())).decode().splitlines()
    assert sorted(lines) == [
        "bird n\tbird.1 animal 0",
        "geese n>\tgoose",
        "goose n\tbird.1 animal 3",
    ]
    assert (tmp_path / "table-licence.txt").read_text() == "The notice.\n"
