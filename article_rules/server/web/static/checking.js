// Asks the server about the newest text only. An answer to an older question is never used.

import { suggest } from "./api.js";
import { catalogue, failure, say } from "./wording.js";

const RETRY_MS = 3000;
const NOTHING = { suggestions: [], words: 0 };
let timer;
let request;

export function cancelCheck() {
  clearTimeout(timer);
  request?.abort();
}

/** Calls `done` with what `ask(signal)` gives, and again after each retry if the server is away. */
export function check(ask, delay, done) {
  cancelCheck();
  const { signal } = (request = new AbortController());
  timer = setTimeout(async () => {
    const answer = await ask(signal).catch((error) => ({ error }));
    if (signal.aborted) return;
    if (!answer.error) return done(answer);
    if (!answer.error.status || answer.error.status >= 500) check(ask, RETRY_MS, done);
    done({ ...NOTHING, problem: failure(answer.error) });
  }, delay);
}

export async function askAboutText(text, all, signal) {
  const [count, most] = [[...text].length, catalogue.most_characters];
  if (count > most) return { ...NOTHING, problem: say("too-long", { count, most }) };
  return text.trim() ? suggest(text, all, catalogue.lang, signal) : NOTHING;
}
