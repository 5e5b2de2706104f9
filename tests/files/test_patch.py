from pathlib import Path

from article_rules.files.patch import patch

HEADER = b"--- ./e.txt\t\n+++ ./e.txt\t\n"


def test_distant_changes_get_a_hunk_each():
    middle = b"".join(b"%d\n" % number for number in range(8))
    assert patch(b"x\n%sy" % middle, b"a x\n%sthe y" % middle, Path("e.txt")) == HEADER + (
        b"@@ -1,4 +1,4 @@\n-x\n+a x\n 0\n 1\n 2\n"
        b"@@ -7,4 +7,4 @@\n 5\n 6\n 7\n"
        b"-y\n\\ No newline at end of file\n+the y\n\\ No newline at end of file\n"
    )


def test_a_line_that_goes():
    changes = patch(b"in\nthe\nlife\n", b"in\nlife\n", Path("e.txt"))
    assert changes == HEADER + b"@@ -1,3 +1,2 @@\n in\n-the\n life\n"


def test_a_link_is_named_by_its_target():
    Path("link.txt").symlink_to("e.txt")
    assert patch(b"x", b"a x", Path("link.txt")).startswith(HEADER)


def test_no_change_is_no_patch():
    assert patch(b"same\n", b"same\n", Path("e.txt")) == b""
