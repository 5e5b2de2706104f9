// What is kept over a reload, in this browser only.

/** Null if there is nothing, or nothing that can be read. */
export function recall(name) {
  try {
    return JSON.parse(localStorage.getItem(`articles.${name}`));
  } catch {
    return null;
  }
}

/** Null removes it. False where the browser's storage is full or turned off. */
export function keep(name, value) {
  try {
    if (value === null) localStorage.removeItem(`articles.${name}`);
    else localStorage.setItem(`articles.${name}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
