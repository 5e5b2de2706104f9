// The text that is typed on the page, as it is kept over a reload.

import { mended } from "./accepted.js";
import { keep, recall } from "./storage.js";

export function loadDraft() {
  const { text, original, accepted, dismissed, all, lang } = recall("draft") ?? {};
  if (typeof text !== "string" || !Array.isArray(dismissed)) return null;
  // `text` is what the writer last saw. It is enough by itself, and it has the last word.
  const layers = makes(text, original, accepted) ? { original, accepted } : { original: text };
  return { ...layers, dismissed, all, lang };
}

function makes(text, original, accepted) {
  try {
    return mended(original, accepted) === text;
  } catch {
    return false;
  }
}

export function saveDraft({ text, original, accepted, dismissed }, all, lang) {
  const layers = accepted.length ? { original, accepted } : {};
  return keep("draft", { text, dismissed, all, lang, ...layers });
}
