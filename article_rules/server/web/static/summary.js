// The essay's mistakes by reason, the commonest first. One that is mended is still to be learnt.

import { button, byId, element, english } from "./dom.js";
import { isChange, wordsOf } from "./marks.js";
import { practise } from "./practice.js";
import { missedItems, score } from "./progress.js";
import { catalogue, say, title } from "./wording.js";

const REACH = 5000;
let shown;
let latest;

const isMistake = (mark) => isChange(mark) || mark.accepted?.insisted === false;

/** `open(from)` opens the card of the mark that starts there. */
export function drawSummary(text, marks, open) {
  latest = { text, mistakes: marks.filter(isMistake) };
  const groups = new Map();
  for (const mark of latest.mistakes) {
    const { id } = mark.suggestion.reason;
    if (!groups.has(id)) groups.set(id, []);
    const words = mark.accepted?.words ?? wordsOf(text, mark, mark.suggestion);
    groups.get(id).push({ from: mark.from, words });
  }
  // Drawing the same again would take the focus from one of its buttons.
  const content = JSON.stringify([catalogue.lang, ...groups]);
  if (content !== shown) {
    shown = content;
    const rows = [...groups]
      .sort(([, one], [, other]) => other.length - one.length)
      .map(([id, places]) => row(id, places, open));
    byId("summary").replaceChildren(
      rows.length ? element("ul.points", rows) : element("p.quiet", say("summary-empty")),
    );
  }
  drawProgress();
}

export function drawProgress() {
  for (const node of byId("summary").querySelectorAll(".score")) {
    const counted = score(node.dataset.point);
    node.textContent = counted ? say("score", counted) : "";
  }
  const count = missedItems().length;
  byId("missed").hidden = !count;
  byId("missed").textContent = say("practise-missed", { count });
}

/** The paragraphs around the first mistake on a point: a whole thesis would be slow to check. */
function passage(id) {
  const { text, mistakes } = latest;
  const { from } = mistakes.find(({ suggestion }) => suggestion.reason.id === id);
  const start = from > REACH ? text.lastIndexOf("\n", from - REACH) + 1 : 0;
  const end = text.indexOf("\n", from + REACH);
  const paragraphs = text.slice(start, end < 0 ? text.length : end);
  return paragraphs.length > catalogue.most_characters ? "" : paragraphs;
}

function row(id, places, open) {
  const links = places.map(({ from, words }) =>
    button("button.link", () => open(from), english("span.words", words)),
  );
  const name = Object.assign(element("span.point", title({ id })), { id: `point-${id}` });
  const start = button("button.practise", () => practise(id, passage(id)), say("practise"));
  start.setAttribute("aria-describedby", name.id);
  const progress = element("span.score.quiet");
  progress.dataset.point = id;
  return element(
    "li",
    element("span.count", String(places.length)),
    name,
    start,
    element("span.places", links, progress),
  );
}
