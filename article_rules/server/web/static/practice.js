// The dialog of gap-fill exercises.

import { practice } from "./api.js";
import { announce, button, byId, element, english } from "./dom.js";
import { missedItems, recordFirstTry } from "./progress.js";
import { Round } from "./round.js";
import { catalogue, failure, say } from "./wording.js";

const REPLIES = ["a", "an", "the", ""];
const GAP = "___";

export const dialog = byId("practice");
let request;
let restart;

/** Practises a point, with sentences of the writer's `text`. Without one, the missed items. */
export async function practise(point, text) {
  request?.abort();
  const { signal } = (request = new AbortController());
  restart = () => practise(point, text);
  show("", [element("p.quiet", say("loading"))]);
  if (!dialog.open) dialog.showModal();
  const answer = point ? await practice(point, text, signal).catch((error) => ({ error })) : {};
  if (signal.aborted) return;
  if (answer.error) return tell(element("p", failure(answer.error)), true);
  const fresh = (answer.items ?? []).map((item) => ({ ...item, point }));
  ask(new Round(fresh, missedItems(point)), point);
}

function show(position, parts, focused) {
  announce("practice-position", position);
  byId("exercise").replaceChildren(...parts);
  byId("feedback").replaceChildren();
  byId("onward").replaceChildren();
  focused?.focus();
}

function ask(round, point) {
  const { item, number, count, isFirstTry } = round;
  if (!item) return finish(round, point);
  const [before, after] = item.text.split(GAP);
  const gap = Object.assign(element("span.gap"), { role: "img", ariaLabel: say("gap") });
  const sentence = Object.assign(english("p.sentence", before, gap, after), { tabIndex: -1 });
  const choices = REPLIES.map((reply, index) => {
    const name = reply ? english("span", reply) : say("no-article");
    const choice = button("button", () => judge(round, point, reply, choice), name);
    return Object.assign(choice, { ariaKeyShortcuts: String(index + 1) });
  });
  const parts = [
    element("p.quiet", say("instruction")),
    sentence,
    element("small", say(item.own ? "your-sentence" : "model-written")),
    element("div.buttons.replies", choices),
  ];
  // With the focus on the sentence a screen reader reads it, and a second Enter answers nothing.
  show(isFirstTry ? say("item-position", { number, count }) : say("once-more"), parts, sentence);
}

function judge(round, point, reply, choice) {
  if (choice.ariaDisabled) return;
  const { item } = round;
  const { explanation, replies } = item.said[catalogue.lang] ?? item.said.en;
  const { right, message } = replies[reply];
  if (round.isFirstTry) recordFirstTry(item, right);
  round.answered(right);
  for (const other of choice.parentElement.children) other.ariaDisabled = "true";
  choice.classList.add("chosen");
  byId("feedback").replaceChildren(
    element(right ? "p.verdict.good" : "p.verdict.bad", message),
    english("p.sentence", item.solution),
    element("p", explanation),
  );
  const next = button("button.primary", () => ask(round, point), say("next-item"));
  byId("onward").replaceChildren(next);
  next.focus();
}

function finish({ right, count }, point) {
  const waiting = missedItems(point).length;
  const result = element(
    "div",
    element("p.verdict", say("round-over", { right, count })),
    waiting > 0 && element("p", say("will-return", { count: waiting })),
  );
  tell(result, Boolean(point || waiting));
}

function tell(message, canGoOn) {
  const done = button("button.primary", () => dialog.close(), say("done"));
  show("", []);
  byId("feedback").append(message);
  byId("onward").append(done, canGoOn ? button("button", restart, say("another-round")) : "");
  done.focus();
}

dialog.addEventListener("close", () => request?.abort());
dialog.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || !/^[1-4]$/.test(event.key)) return;
  dialog.querySelector(".replies")?.children[event.key - 1].click();
});
