// Accepted changes lie over the original, in order, and only the original is checked. The checker
// weighs how well this writer uses articles: shown its own mends, it would drop other marks.
// Each is an edit of the original, with the `words` that it leaves. It is `insisted` on if it
// was not the checker's advice, and in a file it has the `change` that the server needs to make it.

import { growth } from "./edits.js";
import { editFor, isChange, wordsOf } from "./marks.js";

const SENTENCE_END = /[.!?。\n]/;

export const acceptance = (original, mark, candidate) => ({
  ...editFor(mark, candidate),
  words: wordsOf(original, mark, candidate),
  insisted: candidate.edit.replacement !== mark.suggestion.replacement,
  change: candidate.change,
});

export function mended(original, accepted) {
  const pieces = accepted.map(
    ({ start, replacement }, index) => original.slice(accepted[index - 1]?.end, start) + replacement,
  );
  return pieces.join("") + original.slice(accepted.at(-1)?.end);
}

/** Where a place in the original is in the mended text. */
export const shownAt = (accepted, offset) =>
  accepted.reduce((sum, change) => (change.start < offset ? sum + growth(change) : sum), offset);

/** The change that was accepted for this mark, or that took its place. */
export const acceptedOver = (accepted, { from }) =>
  accepted.find(({ start, end }) => start === from || (start < from && from < end));

/** The checker no longer gives the advice that was accepted here, but another. */
export const isOutdated = (change, marks) =>
  !change.insisted &&
  marks.some(
    (mark) =>
      mark.from === change.start &&
      isChange(mark) &&
      mark.suggestion.replacement !== change.replacement,
  );

/** The changes before, within and after the sentences that an edit of the mended `text` touches. */
export function around(accepted, text, edit) {
  const parted = { before: [], within: [], after: [] };
  for (const change of accepted) {
    const start = shownAt(accepted, change.start);
    const ends = (from, to) => SENTENCE_END.test(text.slice(from, to));
    if (ends(start + change.words.length, edit.start)) parted.before.push(change);
    else parted[ends(edit.end, start) ? "after" : "within"].push(change);
  }
  return parted;
}
