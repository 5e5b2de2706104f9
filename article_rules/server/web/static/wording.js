// The catalogue of the chosen language.

import { messages } from "./api.js";

export const catalogue = {};
let wanted;

export async function loadLanguage(lang) {
  wanted = lang;
  const loaded = await messages(lang);
  if (wanted !== lang) return;
  lang ??= Object.keys(loaded.languages).find(
    (code) => loaded.languages[code] === loaded.page.language,
  );
  Object.assign(catalogue, loaded, { lang });
  document.documentElement.lang = lang;
  for (const node of document.querySelectorAll("[data-say]")) {
    node.textContent = say(node.dataset.say);
  }
  for (const node of document.querySelectorAll("[data-label]")) {
    node.setAttribute("aria-label", say(node.dataset.label));
  }
}

export function say(key, values = {}) {
  return catalogue.page[key].replace(/\{(\w+)\}/g, (_, name) =>
    values[name].toLocaleString(catalogue.lang),
  );
}

export const title = (reason) => catalogue.titles[reason.id];

export const articleName = (word) => (word ? say("article", { word }) : say("no-article"));

export function percent(share) {
  if (share > 0 && share < 0.01) return say("under-one-percent");
  return share > 0.99 && share < 1 ? say("over-99-percent") : `${Math.round(share * 100)}%`;
}

export const failure = (error) =>
  error.status ? say("refused", { error: error.message }) : say("server-gone");
