// Asks the server about the newest text only. An answer to an older question is never used.

import { suggest } from "./api.js";
import { catalogue, failure, say } from "./wording.js";

const RETRY_MS = 3000;
let timer;
let request;

export function cancelCheck() {
  clearTimeout(timer);
  request?.abort();
}

/** Calls `done(suggestions, problem)`, and again after each retry while the server is away. */
export function check(text, all, delay, done) {
  cancelCheck();
  const { signal } = (request = new AbortController());
  timer = setTimeout(async () => {
    const [count, most] = [[...text].length, catalogue.most_characters];
    if (count > most) return done([], say("too-long", { count, most }));
    if (!text.trim()) return done([], "");
    const answer = await suggest(text, all, catalogue.lang, signal).catch((error) => ({ error }));
    if (signal.aborted) return;
    if (!answer.error) return done(answer.suggestions, "");
    if (!answer.error.status || answer.error.status >= 500) check(text, all, RETRY_MS, done);
    done([], failure(answer.error));
  }, delay);
}
