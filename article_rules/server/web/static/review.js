// Keeps the page in step with the essay: what is checked, which card is open, what is drawn.

import { card, drawCard, focusCard } from "./card.js";
import { askAboutText, cancelCheck, check } from "./checking.js";
import { announce, byId, setAvailable } from "./dom.js";
import { saveDraft } from "./draft.js";
import { drawMarks, reveal, textarea, write } from "./editor.js";
import { isOpen, wordsOf } from "./marks.js";
import { drawLegend, status } from "./status.js";
import { drawSummary } from "./summary.js";
import { catalogue, say } from "./wording.js";

// A quick check passes unremarked, or the status would flicker at every pause.
const SLOW_MS = 1500;

export class Review {
  /** The open file, shown in place of the draft. It has an `essay` and `ask(all, signal)`. */
  file = null;
  #draft;
  #openAt = null;
  #waiting = true;
  #answer = {};
  #slow;

  constructor(draft) {
    this.#draft = draft;
  }

  get essay() {
    return this.file?.essay ?? this.#draft;
  }

  get current() {
    return this.essay.marks.find((mark) => mark.from === this.#openAt);
  }

  /** The marks that the keys and arrows go through. */
  get stops() {
    return this.essay.marks.filter((mark) => !mark.accepted);
  }

  /** Shows a file with the answer about it, or with neither the draft. */
  show(file = null, answer = null) {
    cancelCheck();
    this.file = file;
    this.#openAt = null;
    this.#answer = {};
    textarea.readOnly = Boolean(file);
    textarea.value = this.essay.text;
    textarea.setSelectionRange(0, 0);
    if (answer) this.#answered(answer);
    else this.refresh();
  }

  /** Draws, saves and checks the essay as it now is. */
  refresh(delay = 0) {
    const [{ original }, all] = [this.essay, byId("all").checked];
    this.#save();
    this.#waiting = true;
    this.draw();
    clearTimeout(this.#slow);
    this.#slow = setTimeout(() => announce("status", this.#status()), SLOW_MS);
    const ask = (signal) => this.file?.ask(all, signal) ?? askAboutText(original, all, signal);
    check(ask, delay, (answer) => this.#answered(answer));
  }

  /** Makes a change to the essay that was not typed. */
  change(action, notice = "") {
    const { original } = this.essay;
    action();
    write(this.essay.text);
    announce("notice", notice);
    if (this.essay.original !== original) return this.refresh();
    this.#save();
    this.draw();
  }

  open(from, takeFocus = true) {
    this.#openAt = from;
    this.draw();
    if (!this.current) return;
    card.parentElement.scrollTop = 0;
    reveal(this.current);
    if (takeFocus) focusCard();
  }

  close() {
    if (this.#openAt === null) return;
    const mark = this.current;
    if (mark && card.contains(document.activeElement)) {
      textarea.setSelectionRange(mark.shownTo, mark.shownTo);
    }
    this.open(null);
  }

  /** Opens the next or the previous mark, from the open one or else from the caret. */
  step(forward) {
    const { stops, current } = this;
    const caret = textarea.selectionStart;
    const isAhead = (one) => (current ? one.from > current.from : one.shownTo > caret);
    const mark = forward
      ? (stops.find(isAhead) ?? stops[0])
      : (stops.findLast((one) => one.shownFrom < (current?.shownFrom ?? caret)) ?? stops.at(-1));
    if (mark) this.open(mark.from);
  }

  draw() {
    const { essay, current, stops } = this;
    // A finger needs no focus, and would get a keyboard over the text.
    if (!current && card.contains(document.activeElement) && matchMedia("(hover)").matches) {
      textarea.focus({ preventScroll: true });
    }
    drawMarks(essay.text, essay.marks, current);
    drawCard(essay.original, stops, current, {
      choose: (candidate) => this.#choose(candidate),
      dismiss: () => this.#decide((mark) => this.essay.dismiss(mark), say("dismissed")),
      takeBack: () => this.change(() => this.essay.takeBack(this.current), say("undone")),
    });
    drawSummary(essay.original, essay.marks, (from) => this.open(from));
    drawLegend(essay, this.#answer);
    setAvailable("review", stops.length);
    setAvailable("accept-all", essay.changes.length);
    setAvailable("undo", essay.canUndo);
    setAvailable("copy", essay.text);
    setAvailable("download", essay.accepted.length);
    byId("restore").hidden = !essay.hiddenCount;
    byId("restore").textContent = say("restore", { count: essay.hiddenCount });
    textarea.placeholder = this.file ? "" : say("placeholder");
    byId("word").placeholder = say("lookup-placeholder");
    textarea.setAttribute("aria-busy", String(this.#waiting));
    announce("problem", this.#answer.problem ?? "");
    if (!this.#waiting || !byId("status").textContent) announce("status", this.#status());
  }

  #answered(answer) {
    const { original } = this.essay;
    this.essay.checked(answer.suggestions);
    if (this.essay.original !== original) return this.refresh();
    this.#answer = answer;
    this.#waiting = false;
    this.draw();
  }

  #save() {
    const saved = saveDraft(this.#draft, byId("all").checked, catalogue.lang);
    if (!saved) announce("notice", say("not-saved"));
  }

  #status() {
    return this.#waiting ? say("checking") : status(this.essay, this.#answer);
  }

  #choose(candidate) {
    const words = wordsOf(this.essay.original, this.current, candidate);
    this.#decide((mark) => this.essay.choose(mark, candidate), say("changed", { words }));
  }

  #decide(action, notice) {
    const mark = this.current;
    this.change(() => action(mark), notice);
    const left = this.essay.marks.filter(isOpen);
    const next = left.find(({ from }) => from > mark.from) ?? left[0];
    this.open(next?.from ?? null);
  }
}
