// The box that shows how a noun is used.

import { usage } from "./api.js";
import { button, byId, element, english } from "./dom.js";
import { bars, examples, rowName, rowOf } from "./evidence.js";
import { catalogue, failure, percent, say } from "./wording.js";

const FEW_USES = 50;
let request;

export async function lookUp() {
  request?.abort();
  const { signal } = (request = new AbortController());
  const word = byId("word").value.trim();
  const failed = (error) => [element("p", failure(error))];
  const parts = word ? await usage(word, catalogue.lang, signal).then(entry, failed) : [];
  if (!signal.aborted) byId("usage").replaceChildren(...parts);
}

function entry({ word, forms, similar }) {
  if (forms.length) return forms.map(form);
  const links = similar.map((other) =>
    button("button.link", () => lookUpInstead(other), english("span.words", other)),
  );
  const offer = links.length > 0 && element("p.places", say("similar"), links);
  return [element("div", element("p", say("unknown", { word })), offer)];
}

function lookUpInstead(word) {
  byId("word").value = word;
  byId("word").focus();
  lookUp();
}

function form({ text, count, shares, contexts }) {
  const counts = { a: 0, the: 0, none: 0 };
  for (const share of shares) counts[rowOf(share.article)] += share.count;
  const commonest = shares.reduce((one, other) => (other.count > one.count ? other : one));
  return element(
    "div.form",
    element("h3.noun", english("span.words", text), " ", element("small", say("uses", { count }))),
    bars(counts, commonest.article),
    count < FEW_USES && element("p.quiet", say("few")),
    examples(shares.flatMap((share) => share.examples)),
    contexts.length > 0 && [element("h3", say("contexts")), ...contexts.map(context)],
  );
}

function context({ text, article, score, applications, correct_applications, examples: list }) {
  return element(
    "details",
    element(
      "summary",
      element("span.words", text),
      element("span", "→ ", rowName(rowOf(article))),
      element("span.share", percent(score)),
    ),
    element("p.quiet", say("record", { correct: correct_applications, count: applications })),
    examples(list),
  );
}
