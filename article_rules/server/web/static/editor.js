// A real textarea over a mirror of its text. The mirror draws the marks and sets the height.

import { byId, element } from "./dom.js";
import { difference } from "./edits.js";
import { isChange } from "./marks.js";

export const textarea = byId("text");
const mirror = byId("mirror");
let drawn = new Map();
/** True while the input events come from `write` and not from the writer. */
export let writing = false;

export function drawMarks(text, marks, current) {
  const pieces = document.createDocumentFragment();
  let position = 0;
  drawn = new Map();
  for (const mark of marks) {
    const node = element(`mark.${classes(mark)}`, text.slice(mark.shownFrom, mark.shownTo));
    node.classList.toggle("current", mark === current);
    node.dataset.hint = mark.suggestion.article || mark.suggestion.written;
    drawn.set(mark, node);
    pieces.append(text.slice(position, mark.shownFrom), node);
    position = mark.shownTo;
  }
  // A textarea shows an empty last line, which a block leaves out.
  mirror.replaceChildren(pieces, `${text.slice(position)}\n`);
}

function classes(mark) {
  if (!isChange(mark)) return mark.kind;
  const { written, article } = mark.suggestion;
  return `mistake.${!written ? "add" : article ? "replace" : "remove"}`;
}

export function markAt({ clientX: x, clientY: y }) {
  const slack = 6;
  const holds = (box) =>
    x >= box.left && x <= box.right && y >= box.top - 2 * slack && y <= box.bottom + slack;
  return [...drawn].find(([, node]) => [...node.getClientRects()].some(holds))?.[0];
}

export const reveal = (mark) => drawn.get(mark).scrollIntoView({ block: "nearest" });

/** Setting `value` would empty the browser's own undo history; `execCommand` adds to it. */
export function write(text) {
  if (text === textarea.value) return;
  if (textarea.readOnly) return void (textarea.value = text);
  const { start, end, replacement } = difference(textarea.value, text);
  const [focused, top] = [document.activeElement, scrollY];
  textarea.inputMode = "none"; // or a phone's keyboard springs up
  textarea.focus({ preventScroll: true });
  textarea.setSelectionRange(start, end);
  writing = true;
  document.execCommand(replacement ? "insertText" : "delete", false, replacement);
  writing = false;
  if (textarea.value !== text) textarea.value = text;
  if (focused !== textarea) textarea.blur();
  focused.focus({ preventScroll: true });
  textarea.inputMode = "";
  scrollTo({ top });
}
