"""Time and memory to read a file and write a change in every 100 words, without the checking.

Run: python benchmarks/readers.py FORMAT WORDS [--one-paragraph]
"""

import argparse
import json
import re
import resource
import time

from article_rules.documents.document import Document
from article_rules.documents.edits import Edit
from article_rules.documents.office.archive import new_archive
from article_rules.documents.office.docx_package import WORD
from article_rules.documents.office.odt_names import CONTENT, NAMESPACES
from article_rules.documents.prose import Change

SENTENCES = {
    "docx": '<w:r><w:t xml:space="preserve">'
    "Last week we went to town and we bought car. </w:t></w:r>",
    "odt": "Last week we went to <text:span>town</text:span> and we bought car. ",
    "markdown": "Last week we went to *town* and `we` bought car.\n",
    "mdx": "Last week we went to <A>town</A> and `we` bought car.\n",
    "latex": "Last week we went to \\emph{town} and $we$ bought car.\n",
    "html": "Last week we went to <i>town</i> and we bought car.\n",
    "rst": "Last week we went to *town* and we bought car.\n",
    "typst": "Last week we went to _town_ and we bought car.\n",
    "notebook": "Last week we went to *town* and we bought car.\n",
}


def file_of(format: str, paragraphs: list[str]) -> bytes:
    if format == "docx":
        body = "".join(f"<w:p>{each}</w:p>" for each in paragraphs)
        document = f'<w:document xmlns:w="{WORD}"><w:body>{body}</w:body></w:document>'
        return new_archive({"[Content_Types].xml": "<Types/>", "word/document.xml": document})
    if format == "odt":
        names = " ".join(f'xmlns:{prefix}="{name}"' for prefix, name in NAMESPACES.items())
        body = "".join(f"<text:p>{each}</text:p>" for each in paragraphs)
        body = f"<office:body><office:text>{body}</office:text></office:body>"
        return new_archive({CONTENT: f"<office:document {names}>{body}</office:document>"})
    if format == "html":
        return "<p>".join(paragraphs).encode()
    if format == "notebook":
        cells = [{"cell_type": "markdown", "source": each.splitlines(True)} for each in paragraphs]
        return json.dumps({"cells": cells}, indent=1).encode()
    return "\n".join(paragraphs).encode()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("format", choices=SENTENCES)
    parser.add_argument("words", type=int)
    parser.add_argument("--one-paragraph", action="store_true")
    arguments = parser.parse_args()
    paragraphs = [SENTENCES[arguments.format] * 10] * (arguments.words // 100)
    data = file_of(
        arguments.format, ["".join(paragraphs)] if arguments.one_paragraph else paragraphs
    )
    start = time.process_time()
    document = Document.from_bytes(data, "book", arguments.format)
    read = time.process_time()
    places = [found.start() for found in re.finditer("car", document.prose[0].text)][::10]
    changes = [Change(Edit(place, place, "a "), "One of many.") for place in places]
    document.rewritten([changes], track=document.format.trackable)
    written = time.process_time()
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(f"read {read - start:.2f} s, write {written - read:.2f} s, {megabytes:.0f} MB")


if __name__ == "__main__":
    main()
