// What the toolbar says of the whole text, and the key to its marks.

import { byId } from "./dom.js";
import { isDoubt } from "./marks.js";
import { say } from "./wording.js";

/** `answer` is the server's last. */
export function status(essay, answer) {
  if (answer.problem) return say("not-checked");
  if (!answer.words) return say(essay.text.trim() ? "no-english" : "empty");
  const [count, doubts] = [essay.changes.length, essay.marks.filter(isDoubt).length];
  const decided = essay.hiddenCount || essay.accepted.length;
  const changes = count
    ? say(count === 1 ? "found-one" : "found", { count })
    : say(decided ? "none-left" : "clean");
  if (!doubts) return changes;
  return say(doubts === 1 ? "with-doubt" : "with-doubts", { changes, count: doubts });
}

export function drawLegend(essay, answer) {
  // With no change in sight, the text would look as if it had passed.
  byId("no-guarantee").hidden = !answer.words || essay.changes.length > 0;
  const kinds = new Set(essay.marks.map(({ kind }) => kind));
  for (const entry of byId("legend").children) entry.hidden = !kinds.has(entry.dataset.kind);
}
