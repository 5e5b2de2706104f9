// The essay's mistakes by reason, the commonest first.

import { button, byId, element, english } from "./dom.js";
import { wordsOf } from "./marks.js";
import { catalogue, say, title } from "./wording.js";

let shown;

/** `open(from)` opens the card of the mark that starts there. */
export function drawSummary(text, mistakes, open) {
  const groups = new Map();
  for (const mark of mistakes) {
    const name = title(mark.suggestion.reason);
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name).push({ from: mark.from, words: wordsOf(text, mark, mark.suggestion) });
  }
  // Drawing the same again would take the focus from one of its buttons.
  const content = JSON.stringify([catalogue.lang, ...groups]);
  if (content === shown) return;
  shown = content;
  const rows = [...groups]
    .sort(([, one], [, other]) => other.length - one.length)
    .map(([name, places]) => row(name, places, open));
  byId("summary").replaceChildren(
    rows.length ? element("ul.points", rows) : element("p.quiet", say("summary-empty")),
  );
}

function row(name, places, open) {
  const links = places.map(({ from, words }) =>
    button("button.link", () => open(from), english("span.words", words)),
  );
  return element(
    "li",
    element("span.count", String(places.length)),
    element("span.point", name),
    element("span.places", links),
  );
}
