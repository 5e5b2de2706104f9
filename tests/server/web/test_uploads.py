import io
import json
import socket
import zipfile
from base64 import b64encode

import pytest
from office_files import element, odt, unpacked
from printed import column, pdf

from article_rules.documents.edits import Edit, apply
from article_rules.files.limits import MOST_UNPACKED_BYTES
from article_rules.server.limits import MOST_ACCENTS, MOST_FILE_BYTES, MOST_UPLOAD_BYTES

CELLS = [
    {"cell_type": "markdown", "metadata": {}, "source": [source]}
    for source in ("Run `go`. I bought car.", "We waited a hour.")
]
FILES = {
    "a.txt": "😀 Hello.\r\n\r\nI bought car.\r\nWe waited a hour.\r\n",
    "a.jsonl": '{"text": "I bought car."}\n{"text": "We waited a hour."}\n',
    "a.md": "Run `make all` now. I bought *car*. We waited a hour.\n",
    "a.tex": "Let $x^2$ grow. I bought \\emph{car}.\\footnote{We waited a hour.} Good.\n",
    "a.html": "<p>Tom &amp; <code>go</code>. I bought car.</p><p>We waited a hour.</p>",
    "a.rst": "Run ``make all`` now. I bought car. We waited a hour.\n",
    "a.typ": "Let $x^2$ grow. I bought car. We waited a hour.\n",
    "a.mdx": "<Note>\n\nI bought car. We waited a hour.\n\n</Note>\n",
    "a.ipynb": json.dumps({"cells": CELLS, "metadata": {}, "nbformat": 4, "nbformat_minor": 4}),
}


def send(client, route, name, data, **more):
    asked = {"name": name, "content": b64encode(data).decode(), **more}
    return client.post(f"/api/file/{route}", content=json.dumps(asked))


@pytest.mark.parametrize(
    ("name", "encoding"), [*((name, "utf-8") for name in FILES), ("a.txt", "utf-16")]
)
def test_suggestions_fit_the_shown_text_and_one_can_be_made_alone(client, name, encoding):
    data = FILES[name].encode(encoding)
    answer = send(client, "suggest", name, data).json()
    found = [each for each in answer["suggestions"] if each["status"] == "change"]
    shown = apply(answer["text"], [Edit(s["start"], s["end"], s["replacement"]) for s in found])
    assert "I bought a car." in shown
    assert "We waited an hour." in shown
    assert not {"\r", "\ufffc"} & set(shown)
    reply = send(client, "correct", name, data, changes=[found[1]["change"]])
    assert reply.content == FILES[name].replace("a hour", "an hour").encode(encoding)
    assert reply.headers["content-type"] == "application/octet-stream"


def test_plain_text_is_tracked_in_a_word_file(client):
    answer = send(client, "suggest", "a.txt", b"I bought car.").json()
    assert (answer["saved_as"], answer["tracked_as"]) == ("a-corrected.txt", "a-corrected.docx")
    changes = [answer["suggestions"][0]["change"]]
    reply = send(client, "correct", "a.txt", b"I bought car.", changes=changes, track=True)
    assert unpacked(reply.content)["word/document.xml"].count(b"<w:ins ") == 1


def test_open_document_text_takes_a_plural(client):
    data = odt(element("p", "There are a mistake in my letter."))
    found = send(client, "suggest", "a.odt", data).json()["suggestions"]
    [plural] = [other for each in found for other in each["alternatives"] if other["number"]]
    reply = send(client, "correct", "a.odt", data, changes=[plural["change"]])
    assert b"There are mistakes in my letter." in unpacked(reply.content)["content.xml"]


def test_a_pdf_is_shown_by_page_and_cannot_be_saved(client):
    data = pdf(column("It was a long day for all of us."), column("We waited a hour for the bus."))
    answer = send(client, "suggest", "a.pdf", data).json()
    [found] = [each for each in answer["suggestions"] if each["status"] == "change"]
    assert answer["text"][: found["end"]].rstrip().endswith("[page 2] We waited a")
    assert (answer["saved_as"], answer["tracked_as"]) == (None, None)
    assert send(client, "correct", "a.pdf", data, changes=[]).status_code == 400


FITTING = {"part": 0, "start": 9, "end": 9, "replacement": "a ", "reason": ""}


@pytest.mark.parametrize(
    "changes",
    [
        [FITTING, FITTING],
        *([FITTING | odd] for odd in ({"part": 1}, {"end": 8}, {"end": 99}, {"start": -1})),
        *([FITTING | {"reason": odd}] for odd in ("\0", "\ud800")),
    ],
)
def test_changes_that_do_not_fit_are_refused(client, changes):
    assert send(client, "correct", "a.txt", b"I bought car.", changes=[FITTING]).is_success
    assert send(client, "correct", "a.txt", b"I bought car.", changes=changes).status_code == 400


def test_what_cannot_be_read_is_refused_with_its_cause(client):
    piled = ("e" + "\u0301" * (MOST_ACCENTS + 1)).encode()
    for reply, status, cause in [
        (client.post("/api/file/suggest", json={"name": "a", "content": "é"}), 400, "Base64"),
        (send(client, "suggest", "a.docx", b""), 400, "a.docx is damaged"),
        (send(client, "suggest", "a.txt", piled), 400, "accents"),
        (send(client, "suggest", "a.txt", bytes(MOST_FILE_BYTES + 1)), 413, "20 MB"),
        (send(client, "correct", "a.md", b"Hi.", changes=[], track=True), 400, "tracked"),
    ]:
        assert reply.status_code == status
        assert cause in reply.json()["error"]


def test_the_limit_on_unpacked_size_holds(client):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr("word/document.xml", "")
        archive.filelist[0].file_size = MOST_UNPACKED_BYTES + 1
    assert "unpacks to more" in send(client, "suggest", "a.docx", packed.getvalue()).json()["error"]


@pytest.mark.parametrize("path", ["/api/file/suggest", "/api/file/correct", "/api/practice"])
def test_the_limits_on_origin_and_size_hold(client, path):
    assert client.post(path, headers={"Origin": "https://school.example"}).status_code == 403
    head = f"POST {path} HTTP/1.1\r\nHost: localhost\r\nContent-Length: {MOST_UPLOAD_BYTES + 1}"
    with socket.create_connection(("127.0.0.1", client.base_url.port), 60) as connection:
        connection.sendall(f"{head}\r\n\r\n".encode())
        assert connection.recv(12) == b"HTTP/1.1 413"
