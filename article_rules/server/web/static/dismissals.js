// A dismissal is {from, words}: the writer wants these words, at this place, left alone.

import { growth } from "./edits.js";
import { wordsOf } from "./marks.js";

export const dismissal = (text, mark) => ({ from: mark.from, words: wordsOf(text, mark) });

export const isDismissed = (dismissed, mark) => dismissed.some(({ from }) => from === mark.from);

export function dismissalsAfter(dismissed, edit) {
  return dismissed.flatMap(({ from, words }) => {
    if (from + words.length <= edit.start) return { from, words };
    if (from >= edit.end) return { from: from + growth(edit), words };
    // One wide edit, such as a pasted new version, may well hold the same words again.
    const places = [
      edit.replacement.indexOf(words, from - edit.start),
      edit.replacement.lastIndexOf(words, from - edit.start),
    ]
      .filter((place) => place >= 0)
      .map((place) => edit.start + place)
      .sort((one, other) => Math.abs(one - from) - Math.abs(other - from));
    return places.length ? { from: places[0], words } : [];
  });
}
