// A mark is a suggestion with its place in the original: `from`..`to` is underlined.

import { applied, growth } from "./edits.js";

// Only blanks and opening quotes come between an article and its phrase.
const WIDEST_GAP = 8;

export const isChange = ({ kind }) => kind === "change";

export const isDoubt = ({ kind }) => kind === "doubt";

/** It waits for the writer's decision. */
export const isOpen = (mark) => isChange(mark) || isDoubt(mark);

export const editFor = ({ from }, { span, edit }) => ({
  start: from + span.start,
  end: from + span.end,
  replacement: edit.replacement,
});

export function marksOf(text, suggestions) {
  // The server counts code points, and an emoji is two units here.
  const units = [0];
  for (const character of text) units.push(units.at(-1) + character.length);
  const marks = suggestions.map((suggestion) => markOf(text, units, suggestion));
  marks.sort((one, other) => one.from - other.from);
  return marks.map((mark, index) => ({
    ...mark,
    to: Math.min(mark.to, marks[index + 1]?.from ?? text.length),
  }));
}

/** Each candidate gets a `span`, counted from the mark, so that it moves with it. */
function markOf(text, units, suggestion) {
  const { start, end, replacement, phrase, status, alternatives } = suggestion;
  const from = units[start];
  const placed = (candidate) => ({
    ...candidate,
    span: { start: units[candidate.edit.start] - from, end: units[candidate.edit.end] - from },
  });
  return {
    from,
    to: phraseEnd(text, from, units[end], phrase),
    kind: status,
    suggestion: {
      ...placed({ ...suggestion, edit: { start, end, replacement } }),
      alternatives: alternatives.map(placed),
    },
  };
}

function phraseEnd(text, from, end, phrase) {
  // An edit that changes a capital takes in the phrase's first letter.
  const start = Math.max(from, end - 1);
  const found = text.slice(start, end + WIDEST_GAP + phrase.length).indexOf(phrase);
  if (found >= 0) return Math.max(end, start + found + phrase.length);
  return end + text.slice(end).match(/^\s*\S*/)[0].length;
}

/** Until the next answer comes, marks move with the text, and one that is touched goes. */
export function marksAfter(marks, edit) {
  const by = growth(edit);
  return marks.flatMap((mark) => {
    if (mark.to < edit.start) return mark;
    if (mark.from <= edit.end) return [];
    return { ...mark, from: mark.from + by, to: mark.to + by };
  });
}

/** The marked words as they were written, or as a candidate would leave them. */
export function wordsOf(text, mark, candidate) {
  if (!candidate) return text.slice(mark.from, mark.to);
  const written = text.slice(mark.from, Math.max(mark.to, mark.from + candidate.span.end));
  return applied(written, editFor({ from: 0 }, candidate));
}
