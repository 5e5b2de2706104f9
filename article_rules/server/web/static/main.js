// Starts the page, and joins each control to what it does.

import { sample } from "./api.js";
import { cancelCheck } from "./checking.js";
import { announce, byId } from "./dom.js";
import { loadDraft } from "./draft.js";
import { markAt, textarea, writing } from "./editor.js";
import { Essay } from "./essay.js";
import { Files, onDrop } from "./files.js";
import { drawLanguages, startLanguage } from "./languages.js";
import { lookUp } from "./lookup.js";
import { isOpen } from "./marks.js";
import { dialog, practise } from "./practice.js";
import { clearProgress } from "./progress.js";
import { Review } from "./review.js";
import { drawProgress } from "./summary.js";
import { say } from "./wording.js";

const TYPING_PAUSE_MS = 350;

const draft = loadDraft();
const [sampleText] = await Promise.all([sample(), startLanguage(draft?.lang)]);
const review = new Review(new Essay(draft ?? { original: sampleText }));
const files = new Files(review);

function typed(event) {
  if (writing) return;
  const { essay } = review;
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
  if (event.isComposing || dialog.open) return;
  const undoing = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key === "z";
  if (event.key === "F8") review.step(!event.shiftKey);
  else if (event.key === "Escape" && review.current) review.close();
  else if (undoing && !event.target.matches("textarea:read-write, #word")) byId("undo").click();
  else return;
  event.preventDefault();
}

async function copy() {
  try {
    await navigator.clipboard.writeText(review.essay.text);
  } catch {
    // There is no `clipboard` on a classroom's plain HTTP.
    textarea.select();
    if (!document.execCommand("copy")) return announce("notice", say("not-copied"));
  }
  announce("notice", say("copied"));
}

function acceptAll() {
  const { essay } = review;
  review.close();
  review.change(() => essay.acceptAll(), say("accepted-all", { count: essay.changes.length }));
}

function startOver(text, notice, onUndo) {
  review.close();
  review.change(() => review.essay.replace(text, onUndo), notice);
}

const buttons = {
  review: () => review.open((review.stops.find(isOpen) ?? review.stops[0]).from),
  "accept-all": acceptAll,
  undo: () => review.change(() => review.essay.undo(), say("undone")),
  copy,
  restore: () => {
    review.change(() => review.essay.restoreDismissed());
    byId("review").focus();
  },
  sample: () => startOver(sampleText, say("sample-note")),
  clear: () => {
    startOver("", say("cleared"), clearProgress());
    textarea.focus();
  },
  previous: () => stepByButton("previous", false),
  next: () => stepByButton("next", true),
  close: () => review.close(),
  open: () => byId("chooser").click(),
  download: () => files.download(),
  "close-file": () => files.close(),
  missed: () => practise(),
  "close-practice": () => dialog.close(),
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
byId("chooser").addEventListener("change", ({ target }) => {
  files.open([...target.files]);
  target.value = ""; // or the same file could not be chosen again
});
onDrop((dropped) => dialog.open || files.open(dropped));
addEventListener("beforeunload", (event) => files.hasUnsaved && event.preventDefault());
dialog.addEventListener("close", () => {
  drawProgress();
  // The button that opened it goes with the last missed item.
  if (!document.activeElement.closest("main") || document.activeElement.hidden) {
    byId("summary-title").focus();
  }
});
drawLanguages(() => {
  announce("notice", "");
  files.draw();
  review.refresh();
  lookUp();
});

byId("all").checked = Boolean(draft?.all);
if (review.essay.text === sampleText) announce("notice", say("sample-note"));
review.show();
files.draw();
document.body.hidden = false;
