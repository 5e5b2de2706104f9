// What native writers do: shares of the three articles, and examples.

import { element, english } from "./dom.js";
import { percent, say } from "./wording.js";

const BANK = "model-written";

/** The name of the row that an article is counted in. */
export const rowOf = (article) => (article === "an" ? "a" : article || "none");

export const rowName = (row) =>
  row === "none" ? element("span", say("no-article")) : english("span", row === "a" ? "a / an" : row);

/** `counts` is {a, the, none}, and `chosen` the article to stress, if any. */
export function bars(counts, chosen) {
  const total = counts.a + counts.the + counts.none;
  const rows = ["a", "the", "none"].map((row) => {
    const share = total && counts[row] / total;
    const fill = element("span.fill");
    fill.style.width = `${share * 100}%`;
    const name = chosen !== undefined && row === rowOf(chosen) ? "li.chosen" : "li";
    return element(name, rowName(row), element("span.track", fill), element("span", percent(share)));
  });
  return element("ul.bars", rows);
}

export function examples(list) {
  return list.length > 0 && element("ul.examples", list.map(example));
}

function example({ text, start, end, source, meaning }) {
  const slice = (...range) => [...text].slice(...range).join("");
  return element(
    "li",
    english("span.sentence", slice(0, start), element("b", slice(start, end)), slice(end)),
    meaning && element("span.meaning", say("meaning", { meaning })),
    " ",
    element("small", source === BANK ? say("model-written") : source),
  );
}
