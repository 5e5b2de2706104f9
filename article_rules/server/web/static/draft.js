// What is kept over a reload, in this browser only.

const KEY = "articles.draft";

export function loadDraft() {
  try {
    const { text, dismissed, all, lang } = JSON.parse(localStorage.getItem(KEY));
    return typeof text === "string" && Array.isArray(dismissed)
      ? { text, dismissed, all, lang }
      : null;
  } catch {
    return null;
  }
}

/** False where the browser's storage is full or turned off. */
export function saveDraft(draft) {
  try {
    localStorage.setItem(KEY, JSON.stringify(draft));
    return true;
  } catch {
    return false;
  }
}
