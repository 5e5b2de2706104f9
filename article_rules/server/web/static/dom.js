// Elements are built here alone. A string child becomes a text node, so no text is read as HTML.

export const byId = (id) => document.getElementById(id);

/** `name` is a tag with any classes: "p.quiet". Children that are false or null are left out. */
export function element(name, ...children) {
  const [tag, ...classes] = name.split(".");
  const node = document.createElement(tag);
  if (classes.length) node.classList.add(...classes);
  node.append(...children.flat().filter(Boolean));
  return node;
}

/** English that is being taught: it keeps its voice and spelling in any language of the page. */
export function english(name, ...children) {
  return Object.assign(element(name, ...children), { lang: "en", translate: false });
}

export function button(name, onclick, ...children) {
  return Object.assign(element(name, ...children), { type: "button", onclick });
}

/** Unlike `disabled`, this leaves the keyboard's focus where it is. */
export function setAvailable(id, available) {
  byId(id).setAttribute("aria-disabled", String(!available));
}

/** A live region is read out at every write, so write only what is new. */
export function announce(id, text) {
  if (byId(id).textContent !== text) byId(id).textContent = text;
}
