// A mark is a suggestion with its place: `from`..`to` is underlined, and `from`..`end` replaced.

import { growth } from "./edits.js";

// Only blanks and opening quotes come between an article and its phrase.
const WIDEST_GAP = 8;

export const isMistake = ({ suggestion }) => suggestion.written !== suggestion.article;

export const editFor = (mark, { replacement }) => ({ start: mark.from, end: mark.end, replacement });

export function marksOf(text, suggestions) {
  // The server counts code points, and an emoji is two units here.
  const units = [0];
  for (const character of text) units.push(units.at(-1) + character.length);
  const marks = suggestions.map((suggestion) => {
    const [from, end] = [units[suggestion.start], units[suggestion.end]];
    return { from, end, to: phraseEnd(text, from, end, suggestion.phrase), suggestion };
  });
  marks.sort((one, other) => one.from - other.from);
  return marks.map((mark, index) => ({
    ...mark,
    to: Math.max(mark.end, Math.min(mark.to, marks[index + 1]?.from ?? text.length)),
  }));
}

function phraseEnd(text, from, end, phrase) {
  // An edit that changes a capital takes in the phrase's first letter.
  const start = Math.max(from, end - 1);
  const found = text.slice(start, end + WIDEST_GAP + phrase.length).indexOf(phrase);
  if (found >= 0) return start + found + phrase.length;
  return end + text.slice(end).match(/^\s*\S*/)[0].length;
}

/** Until the next answer comes, marks move with the text, and one that is touched goes. */
export function marksAfter(marks, edit) {
  const by = growth(edit);
  return marks.flatMap((mark) => {
    if (mark.to < edit.start) return mark;
    if (mark.from <= edit.end) return [];
    return { ...mark, from: mark.from + by, end: mark.end + by, to: mark.to + by };
  });
}

/** The marked words as they stand, or as a candidate would leave them. */
export function wordsOf(text, mark, candidate) {
  const opening = candidate ? candidate.replacement : text.slice(mark.from, mark.end);
  return opening + text.slice(mark.end, mark.to);
}
