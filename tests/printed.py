"""Small PDFs, written by hand so that a test says where each line stands."""

from typing import NamedTuple

FONTS = ("Times-Roman", "Times-Bold", "Times-Italic", "Courier", "Symbol")


class Set(NamedTuple):
    """A line. In `text`, |N| switches to font N of FONTS. `y` is measured down the page."""

    text: str
    y: float
    x: float = 72
    size: float = 10
    turned: bool = False


def column(text, y=100, x=72, size=10, step=1.2):
    return [Set(line, y + n * step * size, x, size) for n, line in enumerate(text.split("\n"))]


def pdf(*pages, encrypted=False):
    """A page is a list of lines, or None for a picture."""
    fonts = " ".join(f"/F{n} {n + 3} 0 R" for n in range(len(FONTS)))
    first = len(FONTS) + 3
    kids = " ".join(f"{first + 2 * n} 0 R" for n in range(len(pages)))
    objects = [
        "<< /Type /Catalog /Pages 2 0 R >>",
        f"<< /Type /Pages /Kids [{kids}] /Count {len(pages)} >>",
        *(f"<< /Type /Font /Subtype /Type1 /BaseFont /{font} >>" for font in FONTS),
    ]
    for page in pages:
        picture = "q 500 0 0 700 50 50 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q"
        stream = picture if page is None else "\n".join(map(_shown, page))
        objects += [
            f"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 612 792] /Contents {len(objects) + 2} 0 R"
            f" /Resources << /Font << {fonts} >> >> >>",
            f"<< /Length {len(stream)} >>\nstream\n{stream}\nendstream",
        ]
    body, table = "%PDF-1.4\n", f"xref\n0 {len(objects) + 1}\n0000000000 65535 f \n"
    for number, each in enumerate(objects, 1):
        table += f"{len(body):010} 00000 n \n"
        body += f"{number} 0 obj\n{each}\nendobj\n"
    key = f"<{'ab' * 32}>"
    lock = f"/Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O {key} /U {key} >> /ID [{key} {key}]"
    trailer = f"trailer\n<< /Size {len(objects) + 1} /Root 1 0 R {lock if encrypted else ''} >>"
    return f"{body}{table}{trailer}\nstartxref\n{len(body)}\n%%EOF\n".encode("latin-1")


def _shown(line):
    text = line.text.replace("(", r"\(").replace(")", r"\)").replace("ﬁ", "\xae")
    parts = f"0|{text}".split("|")
    runs = " ".join(
        f"/F{font} {line.size} Tf ({run}) Tj"
        for font, run in zip(parts[::2], parts[1::2], strict=True)
    )
    return f"BT {'0 1 -1 0' if line.turned else '1 0 0 1'} {line.x} {792 - line.y} Tm {runs} ET"
