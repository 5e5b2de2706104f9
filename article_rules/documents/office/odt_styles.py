"""What OpenDocument's formatting says about text: that it is code, a heading or hidden."""

from collections import Counter
from dataclasses import dataclass, field

from article_rules.documents.office.archive import Archive, Element
from article_rules.documents.office.odt_names import CONTENT, FO, OFFICE, STYLE, TEXT
from article_rules.documents.office.style_names import (
    LONGEST_NAME,
    MOST_ANCESTORS,
    is_code_font,
    names_prose,
)

_FONT, _WEIGHT, _DISPLAY = STYLE + "font-name", FO + "font-weight", TEXT + "display"
_EMPHASES = (
    *(FO + name for name in ("font-weight", "font-style", "color", "background-color")),
    *(STYLE + f"text-{name}" for name in ("underline-style", "line-through-style", "position")),
)
_OFF = ("normal", "none", "transparent", "#000000", "0% 100%")
_SETTINGS = (_FONT, _DISPLAY, *_EMPHASES)


@dataclass(frozen=True, slots=True)
class Style:
    lineage: tuple[str, ...] = ()  # the names of a paragraph's style and of its ancestors
    prose: bool = True
    settings: dict[str, str] = field(default_factory=dict)

    @property
    def hidden(self) -> bool:
        return self.settings.get(_DISPLAY) == "none"

    @property
    def bold(self) -> bool:
        return self.settings.get(_WEIGHT) in ("bold", "600", "700", "800", "900")

    @property
    def italic(self) -> bool:
        return self.settings.get(FO + "font-style") == "italic"

    @property
    def emphasis(self) -> int:
        return sum(self.settings.get(name, "none") not in _OFF for name in _EMPHASES)

    def under(self, span: "Style") -> "Style":
        return Style(self.lineage, self.prose and span.prose, self.settings | span.settings)


class Styles:
    def __init__(self, archive: Archive) -> None:
        content = archive.root(CONTENT)
        common = archive.root("styles.xml") if "styles.xml" in archive else content
        self._elements = {
            (style.get(STYLE + "family"), style.get(STYLE + "name")): style
            for root, group in ((common, "styles"), (content, "automatic-styles"))
            for style in root.iterfind(f"{OFFICE}{group}/{STYLE}style")
        }
        self._styles: dict[tuple[str, str | None], Style] = {}
        self._main_font = self._commonest_font(content)

    def of(self, node: Element) -> Style:
        """The style that a paragraph, a heading or a span names."""
        key = "text" if node.tag == TEXT + "span" else "paragraph", node.get(TEXT + "style-name")
        if key not in self._styles:
            self._styles[key] = self._resolved(*key)
        return self._styles[key]

    def is_code(self, style: Style) -> bool:
        return not style.prose or is_code_font(style.settings.get(_FONT, ""), self._main_font)

    def _resolved(self, family: str, name: str | None) -> Style:
        lineage: list[str] = []
        settings: dict[str, str] = {}
        while name is not None and len(lineage) < MOST_ANCESTORS:
            lineage.append(name[:LONGEST_NAME].replace("_20_", " "))
            if (element := self._elements.get((family, name))) is None:
                break
            for properties in element.iterchildren(STYLE + "text-properties"):
                given = {key: value for key in _SETTINGS if (value := properties.get(key))}
                settings = given | settings
            name = element.get(STYLE + "parent-style-name")
        return Style(tuple(lineage), names_prose(lineage), settings)

    def _commonest_font(self, content: Element) -> str:
        lengths: Counter[str] = Counter()
        for node in content.iter(TEXT + "p", TEXT + "span"):
            around = (each for each in (node, node.getparent()) if each is not None)
            fonts = (self.of(each).settings.get(_FONT) for each in around)
            own = len(node.text or "") + sum(len(inner.tail or "") for inner in node)
            lengths[next(filter(None, fonts), "")] += own
        return max(lengths, key=lengths.__getitem__, default="")
