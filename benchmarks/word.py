"""Time and memory to read a Word file and track a change in every 100 words.

Run: python benchmarks/word.py WORDS [--one-paragraph]
"""

import argparse
import io
import re
import resource
import time
import zipfile

from article_rules.documents.document import Document
from article_rules.documents.edits import Edit
from article_rules.documents.office.docx_package import WORD
from article_rules.documents.prose import Change

RUN = '<w:r><w:t xml:space="preserve">Last week we went to town and we bought car. </w:t></w:r>'


def word_file(words: int, one_paragraph: bool) -> bytes:
    body = ("" if one_paragraph else "</w:p><w:p>").join([RUN * 10] * (words // 100))
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("[Content_Types].xml", "<Types/>")
        archive.writestr(
            "word/document.xml",
            f'<w:document xmlns:w="{WORD}"><w:body><w:p>{body}</w:p></w:body></w:document>',
        )
    return output.getvalue()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("words", type=int)
    parser.add_argument("--one-paragraph", action="store_true")
    arguments = parser.parse_args()
    data = word_file(arguments.words, arguments.one_paragraph)
    start = time.process_time()
    document = Document.from_bytes(data, "book.docx")
    read = time.process_time()
    places = [found.start() for found in re.finditer("car", document.prose[0].text)][::10]
    document.rewritten(
        [[Change(Edit(place, place, "a "), "One of many.") for place in places]], track=True
    )
    written = time.process_time()
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(f"read {read - start:.2f} s, write {written - read:.2f} s, {megabytes:.0f} MB")


if __name__ == "__main__":
    main()
