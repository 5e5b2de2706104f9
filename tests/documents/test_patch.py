from article_rules.documents.patch import patch


def test_distant_changes_get_a_hunk_each():
    middle = "".join(f"{number}\n" for number in range(8))
    assert patch(f"x\n{middle}y", f"a x\n{middle}the y", "e.txt") == (
        "--- e.txt\t\n+++ e.txt\t\n"
        "@@ -1,4 +1,4 @@\n-x\n+a x\n 0\n 1\n 2\n"
        "@@ -7,4 +7,4 @@\n 5\n 6\n 7\n"
        "-y\n\\ No newline at end of file\n+the y\n\\ No newline at end of file\n"
    )


def test_no_change_is_no_patch():
    assert patch("same\n", "same\n", "e.txt") == ""
