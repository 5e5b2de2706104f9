// The language switch.

import { byId, element } from "./dom.js";
import { catalogue, loadLanguage } from "./wording.js";

/** The language last chosen, else in the server's unless that is English, else the browser's. */
export async function startLanguage(saved) {
  await loadLanguage();
  const browser = navigator.languages.map((tag) => tag.split("-")[0]);
  const wishes = [saved, ...(catalogue.lang === "en" ? browser : [])];
  const lang = wishes.find((code) => Object.hasOwn(catalogue.languages, code));
  if (lang && lang !== catalogue.lang) await loadLanguage(lang);
}

export function drawLanguages(onChange) {
  const choices = Object.entries(catalogue.languages).map(([lang, name]) => {
    const radio = Object.assign(element("input"), { type: "radio", name: "lang", value: lang });
    radio.checked = lang === catalogue.lang;
    radio.onchange = () => loadLanguage(lang).catch(showCurrent).then(onChange);
    return Object.assign(element("label", radio, element("span", name)), { lang });
  });
  byId("languages").replaceChildren(...choices);
}

// With the server gone the language cannot change, and the check that follows says why.
function showCurrent() {
  for (const radio of document.getElementsByName("lang")) {
    radio.checked = radio.value === catalogue.lang;
  }
}
