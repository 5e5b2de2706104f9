// The text, its marks and dismissals, and the steps that can be undone. It knows no element.

import { dismissal, dismissalsAfter, isDismissed } from "./dismissals.js";
import { applied, difference } from "./edits.js";
import { editFor, isMistake, marksAfter, marksOf } from "./marks.js";

const MOST_STEPS = 200;
const PAUSE_THAT_ENDS_A_STEP_MS = 1000;

export class Essay {
  #marks = [];
  #steps = [];
  #typedAt = -Infinity;

  constructor(text, dismissed) {
    this.text = text;
    this.dismissed = dismissed;
  }

  get marks() {
    return this.#marks.filter((mark) => !this.#isHidden(mark));
  }

  get mistakes() {
    return this.marks.filter(isMistake);
  }

  get hiddenCount() {
    return this.#marks.filter((mark) => this.#isHidden(mark)).length;
  }

  get canUndo() {
    return this.#steps.length > 0;
  }

  checked(suggestions) {
    this.#marks = marksOf(this.text, suggestions);
  }

  typed(text, caret) {
    if (performance.now() - this.#typedAt > PAUSE_THAT_ENDS_A_STEP_MS) this.#remember();
    this.#typedAt = performance.now();
    this.#edit(difference(this.text, text, caret));
  }

  replace(text) {
    if (text === this.text) return;
    this.#remember();
    Object.assign(this, { text, dismissed: [] });
    this.#marks = [];
  }

  /** Any choice but the checker's own is the writer's decision, and is not questioned again. */
  choose(mark, candidate) {
    this.#remember();
    const decision = dismissal(this.text, mark, candidate);
    this.#edit(editFor(mark, candidate));
    if (candidate.article !== mark.suggestion.article) {
      this.dismissed = [...this.dismissed, decision];
    }
  }

  acceptAll() {
    this.#remember();
    for (const mark of this.mistakes.reverse()) this.#edit(editFor(mark, mark.suggestion));
  }

  dismiss(mark) {
    this.#remember();
    this.dismissed = [...this.dismissed, dismissal(this.text, mark)];
  }

  restoreDismissed() {
    this.#remember();
    this.dismissed = [];
  }

  undo() {
    const { text, dismissed, marks } = this.#steps.pop();
    Object.assign(this, { text, dismissed });
    this.#marks = marks;
    this.#typedAt = -Infinity;
  }

  #isHidden(mark) {
    return isMistake(mark) && isDismissed(this.dismissed, mark);
  }

  #edit(edit) {
    this.text = applied(this.text, edit);
    this.dismissed = dismissalsAfter(this.dismissed, edit);
    this.#marks = marksAfter(this.#marks, edit);
  }

  #remember() {
    const step = { text: this.text, dismissed: this.dismissed, marks: this.#marks };
    this.#steps = [...this.#steps.slice(1 - MOST_STEPS), step];
    this.#typedAt = -Infinity;
  }
}
