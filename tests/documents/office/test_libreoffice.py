"""Every kind of office file that we write, opened by a real word processor."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest
from lxml import etree
from marked_sources import marked_changes, side
from office_files import element, frame, note, odt, span, unpacked

from article_rules.documents.document import Document
from article_rules.documents.office.from_text import office_file
from article_rules.documents.office.odt_names import DC, OFFICE, TEXT
from article_rules.documents.prose import OPAQUE

MAC = "/Applications/LibreOffice.app/Contents/MacOS/soffice"
ESSAY = "I ate [a|an] egg & [the |]toast.\n\n\t[C|The c]ar is red. I like [|]dog.\n"
FILES = {
    "footnote.docx": (
        Path(__file__).with_name("footnote.docx").read_bytes(),
        "She gave me [an |]advice.\n\n\tI bought [|a ]car [|]last year.",
    ),
    "all.odt": (
        odt(
            element("p", "I ate ", span("B", "a egg"), ".", note("I had the lunch.")),
            element("p", "I like dog. ", frame("I bought car.")),
        ),
        f"I ate [a|an] egg.\n\nI like [|]dog. {OPAQUE}\n\n"
        "I bought [|a ]car.\n\nI had [the |]lunch.",
    ),
}
MARKED = {name: marked for name, (_, marked) in FILES.items()}
MARKED |= {"text.docx": ESSAY, "text.odt": ESSAY}


def written(name, track):
    changes = marked_changes(MARKED[name], "Why")
    if name in FILES:
        return Document.from_bytes(FILES[name][0], name).rewritten([changes], track=track)
    return office_file(side(ESSAY, new=False), changes, name[5:], name, track=track)


@pytest.fixture(scope="module")
def converted(tmp_path_factory):
    """What LibreOffice saves of each. One call does all, since starting takes seconds."""
    program = shutil.which(os.environ.get("SOFFICE") or "soffice") or shutil.which(MAC)
    if program is None:
        pytest.fail("No LibreOffice: run .ci/office, or set SOFFICE to its path.", pytrace=False)
    folder = tmp_path_factory.mktemp("office")
    paths = {}
    for name in MARKED:
        for track in (False, True):
            path = paths[name, track] = folder / f"{len(paths)}-{name}"
            path.write_bytes(written(name, track))
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [program, profile, "--headless", "--convert-to", "odt", "--outdir", folder / "out"]
    subprocess.run([*command, *paths.values()], check=True, capture_output=True, timeout=300)
    return {key: folder / "out" / f"{path.stem}.odt" for key, path in paths.items()}


@pytest.mark.parametrize("track", [False, True])
@pytest.mark.parametrize("name", MARKED)
def test_it_shows_the_correction(converted, name, track):
    assert converted[name, track].exists(), "LibreOffice could not open the file"
    text = Document.read(converted[name, track]).prose[0].text
    assert text.split() == side(MARKED[name], new=True).split()


@pytest.mark.parametrize("name", MARKED)
def test_it_keeps_every_revision_and_comment(converted, name):
    root = etree.fromstring(unpacked(converted[name, True].read_bytes())["content.xml"])
    changes = marked_changes(MARKED[name])
    comments = [each.findall(TEXT + "p")[-1] for each in root.iter(OFFICE + "annotation")]
    assert ["".join(each.itertext()) for each in comments] == ["Why"] * len(changes)
    deleted = [each for each in changes if each.edit.start < each.edit.end]
    assert len(list(root.iter(TEXT + "deletion"))) == len(deleted)
    inserted = [each for each in changes if each.edit.replacement]
    assert len(list(root.iter(TEXT + "insertion"))) >= len(inserted)
    assert {each.text for each in root.iter(DC + "creator")} == {"articles"}
