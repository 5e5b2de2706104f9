// The card of one mark: its candidates in order, each with its evidence.

import { button, byId, element, english } from "./dom.js";
import { bars, examples } from "./evidence.js";
import { wordsOf } from "./marks.js";
import { articleName, catalogue, percent, say, title } from "./wording.js";

export const card = byId("card");
let shown;

/** `actions` has `choose(candidate)`, `dismiss()` and `takeBack()`. */
export function drawCard(text, stops, mark, actions) {
  card.hidden = !mark;
  if (!mark) return void (shown = null);
  const place = { number: stops.indexOf(mark) + 1, count: stops.length };
  byId("position").textContent = place.number ? say("position", place) : "";
  // A new answer that says the same must not fold up what is being read.
  const said = [catalogue.lang, mark.from, mark.kind, mark.suggestion];
  const content = JSON.stringify(said, (key, value) =>
    ["start", "end", "confidence"].includes(key) ? undefined : value,
  );
  if (content === shown) return;
  shown = content;
  const hadFocus = byId("card-body").contains(document.activeElement);
  const parts = (BODIES[mark.kind] ?? verdict)(text, mark, actions);
  byId("card-body").replaceChildren(...parts.filter(Boolean));
  card.scrollTop = 0;
  if (hadFocus) focusCard();
}

/** Enter then makes a change, and leaves a doubt as written. */
export const focusCard = () =>
  (byId("accept") ?? byId("keep") ?? card).focus({ preventScroll: true });

const BODIES = { change, doubt, accepted };

function change(text, mark, actions) {
  const { suggestion } = mark;
  const { written, article } = suggestion;
  const names = { written: articleName(written), article: articleName(article) };
  return [
    heading(wordsOf(text, mark), wordsOf(text, mark, suggestion)),
    advice(say(!written ? "add" : article ? "replace" : "remove", names), confidence(suggestion)),
    suggestion.overruled && element("p.quiet", say("overruled")),
    reason(suggestion),
    element(
      "div.buttons",
      described("accept", button("button.primary", () => actions.choose(suggestion), say("accept"))),
      button("button", actions.dismiss, say("dismiss")),
    ),
    evidence(suggestion),
    others(text, mark, actions),
  ];
}

function doubt(text, mark, actions) {
  const { suggestion } = mark;
  const choices = suggestion.alternatives.map((other) => use(text, mark, other, actions));
  return [
    heading(wordsOf(text, mark)),
    advice(say("doubt")),
    reason(suggestion),
    examples(suggestion.examples),
    element(
      "div.buttons.choices",
      described("keep", button("button", actions.dismiss, say("keep-mine"))),
      choices,
    ),
    counts(suggestion),
    others(text, mark, actions),
  ];
}

/** A phrase that is right, or about which the checker is unsure. */
function verdict(text, mark, actions) {
  const { suggestion } = mark;
  const right = mark.kind === "right";
  return [
    heading(wordsOf(text, mark)),
    right
      ? advice(say("keep", { article: articleName(suggestion.article) }))
      : advice(say("unsure")),
    reason(suggestion),
    right ? evidence(suggestion) : counts(suggestion),
    others(text, mark, actions),
  ];
}

function accepted(text, mark, actions) {
  const chosen = [mark.suggestion, ...mark.suggestion.alternatives].find(
    ({ edit }) => edit.replacement === mark.accepted.replacement,
  );
  return [
    heading(wordsOf(text, mark), mark.accepted.words),
    advice(say("accepted")),
    chosen && reason(chosen),
    element("div.buttons", button("button", actions.takeBack, say("take-back"))),
    chosen && evidence(chosen),
  ];
}

function heading(written, changed) {
  const words = changed
    ? [element("del", written), " → ", element("ins", changed)]
    : element("span", written);
  return Object.assign(english("h2.change", words), { id: "card-title" });
}

const advice = (words, aside) => element("p.advice", element("strong", words), aside);

const reason = (candidate) =>
  Object.assign(element("p.reason", candidate.reason.message), { id: "card-reason" });

// A choice made by sound has no rule, and its confidence is not an estimate.
const confidence = (candidate) =>
  candidate.rule && element("span.quiet", say("sure", { confidence: likelihood(candidate) }));

// An estimate is never a certainty, though it may be rounded to one.
const likelihood = ({ confidence }) => percent(Math.min(Math.max(confidence, 0.001), 0.999));

function described(id, control) {
  control.setAttribute("aria-describedby", "card-title card-reason");
  return Object.assign(control, { id });
}

const use = (text, mark, other, actions) =>
  button("button", () => actions.choose(other), say("use", { words: wordsOf(text, mark, other) }));

function evidence({ article, rule, reason, examples: list }) {
  // Examples of an article that has no meaning here would only teach the mistake.
  const worthShowing = list.length > 0 && reason.id !== "less-usual";
  return element(
    "div.evidence",
    rule && [element("h3", say("rule")), ...record(rule, article)],
    worthShowing && [element("h3", say("examples")), examples(list)],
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

/** The shares alone: a rule's line would name a winner. */
const counts = ({ rule }) =>
  rule &&
  element(
    "div.evidence",
    element("h3", say("counts")),
    bars(rule.counts),
    element("p.quiet", say("uses", { count: rule.applications })),
  );

function others(text, mark, actions) {
  const list = mark.suggestion.alternatives.map((other) => alternative(text, mark, other, actions));
  return list.length > 0 && element("div.others", element("h3", say("others")), list);
}

function alternative(text, mark, other, actions) {
  const written = !other.number && other.article === mark.suggestion.written;
  const choice = written
    ? button("button", actions.dismiss, say("keep-mine"))
    : use(text, mark, other, actions);
  return element(
    "details",
    element(
      "summary",
      english("span.words", wordsOf(text, mark, other)),
      element("span.quiet", written ? say("as-written") : title(other.reason)),
      // The checker weighs articles, and has no estimate for a noun's number.
      !other.number && element("span.share", likelihood(other)),
    ),
    element("p.reason", other.reason.message),
    mark.kind !== "doubt" && choice,
    evidence(other),
  );
}
