// Opening a file in place of the draft, and downloading it with the accepted changes.
// The file stays in this tab's memory, and goes to the server with each question.

import { correctFile, suggestForFile } from "./api.js";
import { announce, byId, element } from "./dom.js";
import { Essay } from "./essay.js";
import { catalogue, failure, say } from "./wording.js";

const URL_LIFE_MS = 60_000;

export class Files {
  #review;
  #opening;
  #downloaded = null;
  #downloading = false;

  constructor(review) {
    this.#review = review;
  }

  /** There are accepted changes that would be lost with the file. */
  get hasUnsaved() {
    const { file, essay } = this.#review;
    return Boolean(file?.saved_as) && essay.accepted.length > 0 && essay.text !== this.#downloaded;
  }

  /** Whatever is on the page stays there until the new file has been read. */
  async open(chosen) {
    if (!chosen.length) return;
    const [{ name }] = chosen;
    this.#opening?.abort();
    const { signal } = (this.#opening = new AbortController());
    const refused = refusal(chosen);
    this.#tell(refused ? "" : say("opening", { name }), refused);
    if (refused) return;
    const content = await base64(chosen[0]).catch(() => null);
    if (content === null) return this.#tell("", say("unreadable", { name }));
    const upload = { name, content };
    const ask = (all, stop) => suggestForFile(upload, all, catalogue.lang, stop);
    const settings = () => `${byId("all").checked} ${catalogue.lang}`;
    const asked = settings();
    const answer = await ask(byId("all").checked, signal).catch((error) => ({ error }));
    if (signal.aborted) return;
    if (answer.error) return this.#tell("", notOpened(name, answer.error));
    if (!this.#mayLeave()) return this.#tell();
    const { text, saved_as, tracked_as } = answer;
    this.#show({ upload, ask, saved_as, tracked_as, essay: new Essay({ original: text }) }, answer);
    if (settings() !== asked) this.#review.refresh();
    byId("review").focus();
  }

  close() {
    if (!this.#mayLeave()) return;
    this.#opening?.abort();
    this.#show(null);
    byId("open").focus();
  }

  async download() {
    if (this.#downloading) return;
    const { upload, saved_as, tracked_as, essay } = this.#review.file;
    const { text, accepted } = essay;
    const track = Boolean(tracked_as) && byId("track").checked;
    const name = track ? tracked_as : saved_as;
    const changes = accepted.map(({ change }) => change);
    this.#downloading = true;
    this.#tell(say("preparing", { name }));
    try {
      offer(await correctFile(upload, changes, track), name);
      this.#downloaded = text;
      this.#tell(say("downloaded", { name, count: changes.length }));
    } catch (error) {
      this.#tell("", say("not-downloaded", { cause: failure(error) }));
    }
    this.#downloading = false;
  }

  /** Also clears what was last said, which may be in another language. */
  draw() {
    const { file } = this.#review;
    for (const id of ["sample", "clear"]) byId(id).hidden = Boolean(file);
    byId("close-file").hidden = !file;
    byId("file-name").textContent = file?.upload.name ?? "";
    byId("file-note").textContent = say(note(file));
    byId("copy").hidden = Boolean(file?.saved_as);
    byId("download").hidden = !file?.saved_as;
    byId("tracking").hidden = !file?.tracked_as;
    byId("chooser").accept = catalogue.extensions.join();
    this.#tell();
  }

  #show(file, answer) {
    this.#downloaded = null;
    announce("notice", "");
    this.#review.show(file, answer);
    this.draw();
    scrollTo({ top: 0 });
  }

  #mayLeave() {
    return !this.hasUnsaved || confirm(say("unsaved", { name: this.#review.file.upload.name }));
  }

  #tell(progress = "", problem = "") {
    announce("file-status", progress);
    announce("file-problem", problem);
    if (progress || problem) byId("file-problem").scrollIntoView({ block: "nearest" });
  }
}

function note(file) {
  if (!file) return "drop-hint";
  return file.saved_as ? "file-note" : "read-only-note";
}

/** What can be told without sending the file, and so in the page's language. */
function refusal([{ name, size }, ...more]) {
  const extension = name.match(/.(\.[^.]+)$/)?.[1].toLowerCase();
  if (more.length) return say("one-file");
  if (extension && !catalogue.extensions.includes(extension)) {
    return say("unknown-format", { name, extensions: catalogue.extensions.join(" ") });
  }
  const most = catalogue.most_file_bytes;
  return size > most ? say("file-too-large", { name, most: most / 1e6 }) : "";
}

function notOpened(name, error) {
  if (!error.status) return say("file-server-gone", { name });
  return say(error.status === 413 ? "file-too-long" : "not-opened", { name, cause: error.message });
}

function base64(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(";base64,")[1] ?? "");
    reader.onerror = reject;
    reader.readAsDataURL(file);
  });
}

function offer(blob, name) {
  const href = URL.createObjectURL(blob);
  Object.assign(element("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFE_MS);
}

/** Calls `open(files)` for files dropped anywhere on the page. Dragged text is left alone. */
export function onDrop(open) {
  const handle = (type, over, action) =>
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", over);
      action?.([...event.dataTransfer.files]);
    });
  handle("dragover", true);
  handle("dragleave", false);
  handle("drop", false, open);
}
