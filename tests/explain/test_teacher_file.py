import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from article_rules import ArticlesError
from article_rules.explain.bank import Bank
from article_rules.explain.teacher_file import teacher_entries


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_as_windows_saves_it(tmp_path, encoding):
    path = tmp_path / "class.txt"
    path.write_bytes("#role \r\n\r\n She is [a\xa0vet]. \r\n".encode(encoding))
    [entry] = teacher_entries(str(path))
    assert entry[:3] == ("She is [a vet].", "role", "class.txt")


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("# rol", 'line 1: .*Did you mean "role"'),
        ("\nShe is a vet.", "line 2: mark exactly one"),
        ("[She] is [a vet].", "line 1: mark exactly one"),
        ("She is a [vet].", "line 1: put both"),
        ("She is [a] vet.", "line 1: put both"),
        ("# pairs\nIn [bed]. = asleep", "line 2: this is no pair"),
        ("# role\n", "holds no examples"),
    ],
)
def test_a_fault_is_named_with_its_line(tmp_path, text, fault):
    path = tmp_path / "class.txt"
    path.write_text(text)
    with pytest.raises(ArticlesError, match=f"class.txt.*{fault}"):
        teacher_entries(str(path))


@settings(derandomize=True)
@given(st.lists(st.sampled_from(["# pairs\n", "[a b]", "[", "]", " = x", "||", "\n", " ", "c"])))
def test_whatever_is_accepted_marks_a_phrase(tmp_path_factory, pieces):
    path = tmp_path_factory.getbasetemp() / "pieces.txt"
    path.write_text("".join(pieces))
    try:
        entries = teacher_entries(str(path))
    except ArticlesError:
        return
    assert Bank(entries).by_head
    for example in (entry.example for entry in entries):
        assert example.text[example.start : example.end].strip()
