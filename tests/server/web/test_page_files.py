"""Opening a file on the page, and downloading it."""

import zipfile

import docx
import pytest
from page_actions import PHONE, choose, marks, press, settle, text, write
from playwright.sync_api import expect

from article_rules.documents.formats import SUFFIXES
from article_rules.server.limits import MOST_FILE_BYTES

DRAFT = "My draft. She is teacher."


@pytest.fixture
def essay(tmp_path):
    document = docx.Document()
    paragraph = document.add_paragraph("😀 I bought ")
    paragraph.add_run("car").bold = True
    paragraph.add_run(".")
    document.add_paragraph("We waited a hour.")
    document.save(tmp_path / "作文.docx")
    return tmp_path / "作文.docx"


def open_file(page, path):
    page.locator("#chooser").set_input_files(path)
    expect(page.locator("#file-name")).to_have_text(path.name)


def download(page, folder):
    with page.expect_download() as started:
        page.locator("#download").press("Enter")
    path = folder / started.value.suggested_filename
    started.value.save_as(path)
    return path


def drop(page, name, content):
    files = page.evaluate_handle(
        """([name, content]) => {
            const transfer = new DataTransfer();
            transfer.items.add(new File([content], name));
            return transfer;
        }""",
        [name, content],
    )
    text(page).dispatch_event("drop", {"dataTransfer": files})


def test_a_word_file_comes_back_with_just_the_accepted_change(page, essay, tmp_path):
    write(page, DRAFT)
    with page.expect_file_chooser() as chooser:
        page.locator("#open").press("Enter")
    chooser.value.set_files(essay)
    expect(marks(page)).to_have_text(["car", "a hour"])
    expect(text(page)).not_to_be_editable()
    for key in ("Enter", "Enter", "Escape"):
        page.keyboard.press(key)
    saved = download(page, tmp_path)
    assert saved.name == "作文-corrected.docx"
    first, second = docx.Document(saved).paragraphs
    assert (first.text, second.text) == ("😀 I bought a car.", "We waited a hour.")
    assert "car" in "".join(run.text for run in first.runs if run.bold)

    page.get_by_label("Track the changes").check()
    with zipfile.ZipFile(download(page, tmp_path)) as tracked:
        assert tracked.read("word/document.xml").count(b"<w:ins ") == 1
        assert b"countable" in tracked.read("word/comments.xml")
    assert "bought" not in page.evaluate("JSON.stringify(localStorage)")
    press(page, "Close the file")
    expect(text(page)).to_have_value(DRAFT)
    expect(text(page)).to_be_editable()
    expect(marks(page)).to_have_text(["teacher"])


def test_a_dropped_file_keeps_its_markup_and_takes_an_alternative(page, tmp_path):
    drop(page, "notes.md", "# Notes\r\n\r\nRun `make all` now. I bought **car**.\r\n")
    expect(text(page)).to_have_value("Notes\n\nRun `make all` now. I bought car.")
    expect(page.get_by_label("Track the changes")).to_be_hidden()
    choose(page, marks(page)).locator("summary", has_text="the car").click()
    press(page, 'Use "the car"')
    expected = b"# Notes\r\n\r\nRun `make all` now. I bought the **car**.\r\n"
    assert download(page, tmp_path).read_bytes() == expected


def test_changes_that_were_not_downloaded_are_not_dropped_unasked(page, essay):
    write(page, DRAFT)
    open_file(page, essay)
    press(page, "Accept all")
    page.get_by_text("日本語").click()
    page.once("dialog", lambda asked: asked.dismiss())
    press(page, "ファイルを閉じる")
    settle(page)
    expect(page.locator("mark.accepted")).to_have_text(["a car", "an hour"])
    page.once("dialog", lambda asked: asked.accept())
    page.reload()
    expect(text(page)).to_have_value(DRAFT)


def test_a_bad_file_is_explained_and_the_draft_stays(page, tmp_path):
    write(page, DRAFT)
    assert page.locator("#chooser").get_attribute("accept") == ",".join(SUFFIXES)
    for name, content, cause in [
        ("<b>cut.docx", b"PK\x03\x04 cut short", "<b>cut.docx is damaged"),
        ("old.doc", b"\xd0\xcf\x11\xe0", "Save it as .docx"),
        ("huge.docx", bytes(MOST_FILE_BYTES + 1), "larger than the limit"),
        ("long.txt", b"word " * 30_000, "too long for this page"),
    ]:
        (tmp_path / name).write_bytes(content)
        page.locator("#chooser").set_input_files(tmp_path / name)
        expect(page.locator("#file-problem")).to_contain_text(cause)
        expect(text(page)).to_have_value(DRAFT)
        expect(marks(page)).to_have_text(["teacher"])


def test_a_failed_download_loses_no_choice(page, essay, tmp_path):
    open_file(page, essay)
    press(page, "Accept all")
    page.route("**/api/file/correct", lambda route: route.abort(), times=1)
    press(page, "Download")
    expect(page.locator("#file-problem")).to_contain_text("could not be written")
    assert docx.Document(download(page, tmp_path)).paragraphs[1].text == "We waited an hour."


@pytest.mark.parametrize("page", [{**PHONE, "locale": "ja-JP"}], indirect=True)
def test_a_file_without_english_and_with_a_long_name_on_a_phone(page):
    drop(page, f"{'report' * 20}.txt", "これは日本語の文章です。")
    expect(page.locator("#status")).to_have_text("チェックできる英文がありません")
    assert page.evaluate("document.documentElement.scrollWidth") == 360
