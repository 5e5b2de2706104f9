import gzip
import lzma

import pytest

from article_rules.corpora import corpus
from article_rules.corpora.corpus import CorpusText, corpus_files, read_documents
from article_rules.errors import ArticlesError
from article_rules.files import limits


def read(*paths):
    return [document for file in corpus_files(paths) for document in read_documents(file)]


def test_formats_topics_and_sources(tmp_path):
    root = tmp_path / "corpus"
    (root / "law").mkdir(parents=True)
    (root / "law" / "loop").symlink_to(root)
    (root / "A.TXT.GZ").write_bytes(gzip.compress(b"One."))
    (root / "law" / "b.jsonl.xz").write_bytes(
        lzma.compress(b'{"text": "Two."}\n\n{"text": "Three\\ud800", "topic": "art", "id": 0}')
    )
    for ignored in (".hidden.txt", "notes.png"):
        (root / ignored).write_text("No.")
    assert read(root, root / "A.TXT.GZ") == [
        CorpusText("One.", "corpus", "A.TXT.GZ"),
        CorpusText("Two.", "law", "law/b.jsonl.xz"),
        CorpusText("Three?", "art", "0"),
    ]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends_across_blocks(tmp_path, monkeypatch, encoding, newline):
    monkeypatch.setattr(corpus, "BLOCK_BYTES", 13)
    path = tmp_path / "a.jsonl"
    path.write_bytes((f'{{"text": "Café\u2028x"}}{newline}' * 3).encode(encoding))
    assert [document.text for document in read(path)] == ["Café\u2028x"] * 3


@pytest.mark.parametrize("unit", ["One.\nTwo.\n\n", "One two.\n", "One two. ", "one ", "x"])
def test_a_long_text_is_cut_at_the_best_break(tmp_path, monkeypatch, unit):
    monkeypatch.setattr(corpus, "BLOCK_BYTES", 17)
    monkeypatch.setattr(corpus, "PIECE_CHARACTERS", 30)
    (tmp_path / "a.txt").write_text(unit * 70)
    pieces = read(tmp_path)
    assert "".join(piece.text for piece in pieces).strip() == (unit * 70).strip()
    assert all(len(p.text) <= 30 and p.text.strip().endswith(unit.strip()) for p in pieces)
    assert [piece.continued for piece in pieces] == [False] + [True] * (len(pieces) - 1)


@pytest.mark.parametrize(
    ("name", "data", "message"),
    [
        ("a.jsonl", b'{"text": "Fine."}\n\n{"text": ', r"a\.jsonl, line 3"),
        ("a.txt.gz", gzip.compress(b"Cut short.")[:-9], "cannot be decompressed"),
        ("a.txt.gz", b"Plain.", "cannot be decompressed"),
        ("a.txt.xz", b"Plain text, and no archive.", "cannot be decompressed"),
        ("a.txt", b"One\0two three.", "binary"),
        ("a.png", b"PNG", "Convert or rename"),
    ],
)
def test_bad_files(tmp_path, name, data, message):
    (tmp_path / name).write_bytes(data)
    with pytest.raises(ArticlesError, match=message):
        read(tmp_path / name)


def test_missing_and_empty(tmp_path):
    with pytest.raises(ArticlesError, match="no such file"):
        read(tmp_path / "missing")
    with pytest.raises(ArticlesError, match="corpus is empty"):
        read(tmp_path)


@pytest.mark.parametrize(
    ("name", "source"),
    [
        ("a.txt", "Red car\n\nI see a car.\n\n- old map\n"),
        ("a.MD", "# Red car\n\nI see a *car*.\n\n- old map\n"),
        ("a.tex", r"\section{Red car} I see a \emph{car}."),
        ("a.html.gz", "<h1>Red car</h1><p>I see a <b>car</b>.<script>x</script>"),
    ],
)
def test_markup_and_fragments_are_left_out(tmp_path, name, source):
    data = source.encode()
    (tmp_path / name).write_bytes(gzip.compress(data) if name.endswith(".gz") else data)
    assert [document.text.strip() for document in read(tmp_path)] == ["I see a car."]


@pytest.mark.parametrize("name", ["a.txt.gz", "a.jsonl.gz", "a.md.gz"])
def test_what_unpacks_to_too_much_is_refused(tmp_path, monkeypatch, name):
    monkeypatch.setattr(corpus, "BLOCK_BYTES", 10)
    monkeypatch.setattr(limits, "MOST_BYTES", 100)
    monkeypatch.setattr(limits, "MOST_UNPACKED_BYTES", 100)
    (tmp_path / name).write_bytes(gzip.compress(b"word " * 100))
    with pytest.raises(ArticlesError, match=f"{name}.*limit"):
        read(tmp_path)
