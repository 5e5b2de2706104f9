// Keeps the page in step with the essay: what is checked, which card is open, what is drawn.

import { card, drawCard, focusCard } from "./card.js";
import { check } from "./checking.js";
import { announce, byId, setAvailable } from "./dom.js";
import { saveDraft } from "./draft.js";
import { drawMarks, reveal, textarea, write } from "./editor.js";
import { wordsOf } from "./marks.js";
import { drawSummary } from "./summary.js";
import { catalogue, say } from "./wording.js";

// A quick check passes unremarked, or the status would flicker at every pause.
const SLOW_MS = 1500;

export class Review {
  #openAt = null;
  #waiting = true;
  #problem = "";
  #slow;

  constructor(essay) {
    this.essay = essay;
  }

  get current() {
    return this.essay.marks.find((mark) => mark.from === this.#openAt);
  }

  /** Draws, saves and checks the essay as it now is. */
  refresh(delay = 0) {
    const { text, dismissed } = this.essay;
    const all = byId("all").checked;
    if (!saveDraft({ text, dismissed, all, lang: catalogue.lang })) {
      announce("notice", say("not-saved"));
    }
    this.#waiting = true;
    this.draw();
    clearTimeout(this.#slow);
    this.#slow = setTimeout(() => announce("status", this.#status()), SLOW_MS);
    check(text, all, delay, (suggestions, problem) => {
      this.essay.checked(suggestions);
      this.#waiting = false;
      this.#problem = problem;
      this.draw();
    });
  }

  /** Makes a change to the essay that was not typed. */
  change(action, notice = "") {
    action();
    write(this.essay.text);
    announce("notice", notice);
    this.refresh();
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
    if (mark && card.contains(document.activeElement)) textarea.setSelectionRange(mark.to, mark.to);
    this.open(null);
  }

  /** Opens the next or the previous mark, from the open one or else from the caret. */
  step(forward) {
    const { marks } = this.essay;
    const caret = textarea.selectionStart;
    const open = this.current;
    const mark = forward
      ? (marks.find((one) => (open ? one.from > open.from : one.to > caret)) ?? marks[0])
      : (marks.findLast((one) => one.from < (open?.from ?? caret)) ?? marks.at(-1));
    if (mark) this.open(mark.from);
  }

  draw() {
    const { text, marks, mistakes, hiddenCount, canUndo } = this.essay;
    const { current } = this;
    // A finger needs no focus, and would get a keyboard over the text.
    if (!current && card.contains(document.activeElement) && matchMedia("(hover)").matches) {
      textarea.focus({ preventScroll: true });
    }
    drawMarks(text, marks, current);
    drawCard(text, marks, current, {
      choose: (candidate) => this.#choose(candidate),
      dismiss: () => this.#dismiss(),
    });
    drawSummary(text, mistakes, (from) => this.open(from));
    setAvailable("review", marks.length);
    setAvailable("accept-all", mistakes.length);
    setAvailable("undo", canUndo);
    setAvailable("copy", text);
    byId("restore").hidden = !hiddenCount;
    byId("restore").textContent = say("restore", { count: hiddenCount });
    textarea.placeholder = say("placeholder");
    byId("word").placeholder = say("lookup-placeholder");
    textarea.setAttribute("aria-busy", String(this.#waiting));
    announce("problem", this.#problem);
    if (!this.#waiting || !byId("status").textContent) announce("status", this.#status());
  }

  #status() {
    const count = this.essay.mistakes.length;
    if (this.#waiting) return say("checking");
    if (this.#problem) return say("not-checked");
    if (!this.essay.text.trim()) return say("empty");
    if (!count) return say(this.essay.hiddenCount ? "none-left" : "clean");
    return say(count === 1 ? "found-one" : "found", { count });
  }

  #choose(candidate) {
    const words = wordsOf(this.essay.text, this.current, candidate);
    this.#decide((mark) => this.essay.choose(mark, candidate), say("changed", { words }));
  }

  #dismiss() {
    this.#decide((mark) => this.essay.dismiss(mark), say("dismissed"));
  }

  #decide(action, notice) {
    const mark = this.current;
    this.change(() => action(mark), notice);
    const { mistakes } = this.essay;
    const next = mistakes.find(({ from }) => from > mark.from) ?? mistakes[0];
    this.open(next?.from ?? null);
  }
}
