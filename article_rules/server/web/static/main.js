// Starts the page, and joins each control to what it does.

import { sample } from "./api.js";
import { cancelCheck } from "./checking.js";
import { announce, byId } from "./dom.js";
import { loadDraft } from "./draft.js";
import { markAt, textarea, writing } from "./editor.js";
import { Essay } from "./essay.js";
import { drawLanguages, startLanguage } from "./languages.js";
import { lookUp } from "./lookup.js";
import { Review } from "./review.js";
import { say } from "./wording.js";

const TYPING_PAUSE_MS = 350;

const draft = loadDraft();
const [sampleText] = await Promise.all([sample(), startLanguage(draft?.lang)]);
const essay = new Essay(draft?.text ?? sampleText, draft?.dismissed ?? []);
const review = new Review(essay);

function typed(event) {
  if (writing) return;
  review.close();
  if (textarea.value !== essay.text) essay.typed(textarea.value, textarea.selectionEnd);
  announce("notice", "");
  review.refresh(TYPING_PAUSE_MS);
  if (event.isComposing) cancelCheck();
}

function pointed(event) {
  const mark = textarea.selectionStart === textarea.selectionEnd && markAt(event);
  if (!mark) return review.close();
  // On a phone the first tap is for the card, and a second one for the keyboard.
  review.open(mark.from, mark !== review.current && !matchMedia("(hover)").matches);
}

function pressed(event) {
  if (event.isComposing) return;
  const undoing = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key === "z";
  if (event.key === "F8") review.step(!event.shiftKey);
  else if (event.key === "Escape" && review.current) review.close();
  else if (undoing && !event.target.matches("textarea, #word")) byId("undo").click();
  else return;
  event.preventDefault();
}

async function copy() {
  try {
    await navigator.clipboard.writeText(essay.text);
  } catch {
    // There is no `clipboard` on a classroom's plain HTTP.
    textarea.select();
    if (!document.execCommand("copy")) return announce("notice", say("not-copied"));
  }
  announce("notice", say("copied"));
}

function acceptAll() {
  review.change(() => essay.acceptAll(), say("accepted-all", { count: essay.mistakes.length }));
}

function startOver(text, notice) {
  review.close();
  review.change(() => essay.replace(text), notice);
}

const buttons = {
  review: () => review.open((essay.mistakes[0] ?? essay.marks[0]).from),
  "accept-all": acceptAll,
  undo: () => review.change(() => essay.undo(), say("undone")),
  copy,
  restore: () => {
    review.change(() => essay.restoreDismissed());
    byId("review").focus();
  },
  sample: () => startOver(sampleText, say("sample-note")),
  clear: () => {
    startOver("", say("cleared"));
    textarea.focus();
  },
  previous: () => stepByButton("previous", false),
  next: () => stepByButton("next", true),
  close: () => review.close(),
};

function stepByButton(id, forward) {
  review.step(forward);
  byId(id).focus({ preventScroll: true });
}

for (const [id, action] of Object.entries(buttons)) {
  byId(id).addEventListener("click", () => {
    if (byId(id).getAttribute("aria-disabled") !== "true") action();
  });
}
textarea.addEventListener("input", typed);
textarea.addEventListener("compositionstart", cancelCheck);
textarea.addEventListener("compositionend", typed);
textarea.addEventListener("click", pointed);
document.addEventListener("keydown", pressed);
byId("all").addEventListener("change", () => review.refresh());
byId("lookup").addEventListener("submit", (event) => {
  event.preventDefault();
  lookUp();
});
drawLanguages(() => {
  announce("notice", "");
  review.refresh();
  lookUp();
});

textarea.value = essay.text;
byId("all").checked = Boolean(draft?.all);
if (essay.text === sampleText) announce("notice", say("sample-note"));
review.refresh();
document.body.hidden = false;
