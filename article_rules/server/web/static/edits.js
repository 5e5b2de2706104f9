// An edit is {start, end, replacement}, in UTF-16 units as the textarea counts them.

const isLowSurrogate = (text, index) => (text.charCodeAt(index) & 0xfc00) === 0xdc00;

export const growth = ({ start, end, replacement }) => replacement.length - (end - start);

export const moved = (edit, by) => ({ ...edit, start: edit.start + by, end: edit.end + by });

export const applied = (text, { start, end, replacement }) =>
  text.slice(0, start) + replacement + text.slice(end);

/** The one edit from `before` to `after`. Where letters repeat, the caret says which is new. */
export function difference(before, after, caret = 0) {
  const shorter = Math.min(before.length, after.length);
  const longestTail = Math.min(shorter, after.length - caret);
  let tail = 0;
  while (tail < longestTail && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  if (isLowSurrogate(after, after.length - tail)) tail--;
  let start = 0;
  while (start < shorter - tail && before[start] === after[start]) start++;
  if (start && isLowSurrogate(after, start)) start--;
  return { start, end: before.length - tail, replacement: after.slice(start, after.length - tail) };
}
