// How practice has gone: the first tries at each point, and the items still to be got right.

import { keep, recall } from "./storage.js";

const MOST_MISSED = 100;
// For a browser that stores nothing. Otherwise storage is read each time, as tabs share it.
let unsaved = null;

function load() {
  const kept = unsaved ?? recall("practice");
  return kept?.scores && Array.isArray(kept.missed) ? kept : { scores: {}, missed: [] };
}

function save(progress) {
  unsaved = keep("practice", progress) ? null : progress;
}

/** {right, count}, if the point was ever practised. */
export const score = (point) => load().scores[point];

/** Those missed while practising `point`, or all. The longest waiting come first. */
export const missedItems = (point) => load().missed.filter((item) => !point || item.point === point);

/** A missed item stays until it is got right at the first try of a later round. */
export function recordFirstTry(item, isRight) {
  const { scores, missed } = load();
  const { right = 0, count = 0 } = scores[item.point] ?? {};
  const others = missed.filter(({ text }) => text !== item.text);
  save({
    scores: { ...scores, [item.point]: { right: right + isRight, count: count + 1 } },
    missed: isRight ? others : [...others, item].slice(-MOST_MISSED),
  });
}

/** Gives a function that brings the progress back, if there was any. */
export function clearProgress() {
  const progress = load();
  save(null);
  return Object.keys(progress.scores).length ? () => save(progress) : undefined;
}
