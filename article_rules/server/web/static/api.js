// The server's routes. A failure has a `status` if the server answered at all.

async function send(path, options) {
  const response = await fetch(`api/${path}`, options);
  if (response.ok) return response;
  throw Object.assign(new Error((await response.json()).error), { status: response.status });
}

const ask = async (path, options) => (await send(path, options)).json();

const posting = (question, signal) => ({
  method: "POST",
  headers: { "Content-Type": "application/json" },
  body: JSON.stringify(question),
  signal,
});

export const suggest = (text, all, lang, signal) =>
  ask("suggest", posting({ text, all, doubts: true, lang }, signal));

/** `file` is {name, content}, the content in Base64. */
export const suggestForFile = (file, all, lang, signal) =>
  ask("file/suggest", posting({ ...file, all, lang }, signal));

export const correctFile = async (file, changes, track) =>
  (await send("file/correct", posting({ ...file, changes, track }))).blob();

export const practice = (reason, text, signal) =>
  ask("practice", posting({ reason, text }, signal));

export const usage = (word, lang, signal) =>
  ask(`usage?${new URLSearchParams({ word, lang })}`, { signal });

/** Without `lang`, in the language that the server was started with. */
export const messages = (lang) => ask(`messages?${new URLSearchParams(lang && { lang })}`);

export const sample = async () => (await (await fetch("static/sample.txt")).text()).trim();
