// The server's routes. A failure has a `status` if the server answered at all.

async function ask(path, options) {
  const response = await fetch(`api/${path}`, options);
  const answer = await response.json();
  if (!response.ok) throw Object.assign(new Error(answer.error), { status: response.status });
  return answer;
}

export function suggest(text, all, lang, signal) {
  const body = JSON.stringify({ text, all, lang });
  const headers = { "Content-Type": "application/json" };
  return ask("suggest", { method: "POST", headers, body, signal });
}

export const usage = (word, lang, signal) =>
  ask(`usage?${new URLSearchParams({ word, lang })}`, { signal });

/** Without `lang`, in the language that the server was started with. */
export const messages = (lang) => ask(`messages?${new URLSearchParams(lang && { lang })}`);

export const sample = async () => (await (await fetch("static/sample.txt")).text()).trim();
