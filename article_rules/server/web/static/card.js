// The card of one mark: its candidates in order, each with its evidence.

import { button, byId, element, english } from "./dom.js";
import { bars, examples } from "./evidence.js";
import { isMistake, wordsOf } from "./marks.js";
import { articleName, catalogue, percent, say, title } from "./wording.js";

export const card = byId("card");
let shown;

/** `actions` has `choose(candidate)` and `dismiss()`. */
export function drawCard(text, marks, mark, actions) {
  card.hidden = !mark;
  if (!mark) return void (shown = null);
  const place = { number: marks.indexOf(mark) + 1, count: marks.length };
  byId("position").textContent = say("position", place);
  // A new answer that says the same must not fold up what is being read.
  const content = JSON.stringify([catalogue.lang, mark.from, mark.suggestion], (key, value) =>
    ["start", "end", "confidence"].includes(key) ? undefined : value,
  );
  if (content === shown) return;
  shown = content;
  const hadFocus = byId("card-body").contains(document.activeElement);
  byId("card-body").replaceChildren(...body(text, mark, actions).filter(Boolean));
  card.scrollTop = 0;
  if (hadFocus) focusCard();
}

export const focusCard = () => (byId("accept") ?? card).focus({ preventScroll: true });

function body(text, mark, actions) {
  const { suggestion } = mark;
  const before = isMistake(mark) && [element("del", wordsOf(text, mark)), " → "];
  const after = element(before ? "ins" : "span", wordsOf(text, mark, suggestion));
  const others = suggestion.alternatives.map((other) => alternative(text, mark, other, actions));
  return [
    Object.assign(english("h2.change", before, after), { id: "card-title" }),
    element("p.advice", element("strong", advice(suggestion)), confidence(suggestion)),
    suggestion.overruled && element("p.quiet", say("overruled")),
    Object.assign(element("p.reason", suggestion.reason.message), { id: "card-reason" }),
    isMistake(mark) && decision(suggestion, actions),
    evidence(suggestion),
    others.length > 0 && element("div.others", element("h3", say("others")), others),
  ];
}

function advice({ written, article, confidence }) {
  const names = { written: articleName(written), article: articleName(article) };
  if (written === article) return say(confidence < 0.5 ? "doubtful" : "keep", names);
  return say(!written ? "add" : article ? "replace" : "remove", names);
}

// A choice made by sound has no rule, and its confidence is not an estimate.
const confidence = (candidate) =>
  candidate.rule && element("span.quiet", say("sure", { confidence: likelihood(candidate) }));

// An estimate is never a certainty, though it may be rounded to one.
const likelihood = ({ confidence }) => percent(Math.min(Math.max(confidence, 0.001), 0.999));

function decision(suggestion, actions) {
  const accept = button("button.primary", () => actions.choose(suggestion), say("accept"));
  accept.id = "accept";
  accept.setAttribute("aria-describedby", "card-title card-reason");
  return element("div.buttons", accept, button("button", actions.dismiss, say("dismiss")));
}

function evidence({ article, rule, examples: list }) {
  return element(
    "div.evidence",
    rule && [element("h3", say("rule")), ...record(rule, article)],
    list.length > 0 && [element("h3", say("examples")), examples(list)],
  );
}

function record(rule, article) {
  if (!rule.favours) return [element("p.quiet", say("no-rule", { article: articleName(article) }))];
  const counted = { correct: rule.correct_applications, count: rule.applications };
  return [
    element("p.rule", rule.text),
    bars(rule.counts, article),
    element("p.quiet", say("record", counted)),
  ];
}

function alternative(text, mark, other, actions) {
  const words = wordsOf(text, mark, other);
  const written = other.article === mark.suggestion.written;
  const unexplained = other.reason.id === "less-usual";
  return element(
    "details",
    element(
      "summary",
      english("span.words", words),
      element("span.quiet", written ? say("as-written") : title(other.reason)),
      element("span.share", likelihood(other)),
    ),
    element("p.reason", other.reason.message),
    written
      ? button("button", actions.dismiss, say("keep-mine"))
      : button("button", () => actions.choose(other), say("use", { words })),
    // Examples of an article that has no meaning here would only teach the mistake.
    evidence(unexplained ? { ...other, examples: [] } : other),
  );
}
