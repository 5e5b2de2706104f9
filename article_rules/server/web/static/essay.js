// The text, its marks and decisions, and the steps that can be undone. It knows no element.
// `original` is what the writer wrote, and `text` the same with the accepted changes made.

import { acceptance, acceptedOver, around, isOutdated, mended, shownAt } from "./accepted.js";
import { dismissal, dismissalsAfter, isDismissed } from "./dismissals.js";
import { applied, difference, growth, moved } from "./edits.js";
import { isChange, isOpen, marksAfter, marksOf } from "./marks.js";

const MOST_STEPS = 200;
const PAUSE_THAT_ENDS_A_STEP_MS = 1000;

export class Essay {
  #found = [];
  #shown = null;
  #steps = [];
  #typedAt = -Infinity;

  constructor({ original, accepted = [], dismissed = [] }) {
    this.#set({ original, accepted, dismissed });
  }

  /** Those not dismissed, each with its place in `text`. */
  get marks() {
    return (this.#shown ??= this.#found.flatMap((mark) => this.#show(mark)));
  }

  get changes() {
    return this.marks.filter(isChange);
  }

  get hiddenCount() {
    return this.#found.filter((mark) => this.#isHidden(mark)).length;
  }

  get canUndo() {
    return this.#steps.length > 0;
  }

  /** This changes `original` where the advice that was accepted has changed since. */
  checked(suggestions) {
    this.#set({}, marksOf(this.original, suggestions));
    this.#absorb(this.accepted.filter((change) => isOutdated(change, this.#found)));
  }

  /** A sentence that the writer works on becomes their own, and is checked as it stands. */
  typed(text, caret) {
    if (performance.now() - this.#typedAt > PAUSE_THAT_ENDS_A_STEP_MS) this.#remember();
    this.#typedAt = performance.now();
    const edit = difference(this.text, text, caret);
    const { before, within } = around(this.accepted, this.text, edit);
    this.#absorb(within);
    this.#edit(moved(edit, -before.reduce((sum, change) => sum + growth(change), 0)));
  }

  /** `onUndo` brings back what went with the old text. */
  replace(original, onUndo) {
    if (original === this.text && !onUndo) return;
    this.#remember(onUndo);
    this.#restore({ original, accepted: [], dismissed: [] }, []);
  }

  choose(mark, candidate) {
    this.#accept([acceptance(this.original, mark, candidate)]);
  }

  acceptAll() {
    this.#accept(this.changes.map((mark) => acceptance(this.original, mark, mark.suggestion)));
  }

  takeBack(mark) {
    this.#remember();
    this.#set({ accepted: this.accepted.filter((change) => change !== mark.accepted) });
  }

  dismiss(mark) {
    this.#remember();
    this.#set({ dismissed: [...this.dismissed, dismissal(this.original, mark)] });
  }

  restoreDismissed() {
    this.#remember();
    this.#set({ dismissed: [] });
  }

  undo() {
    const { found, onUndo, ...state } = this.#steps.pop();
    this.#restore(state, found);
    this.#typedAt = -Infinity;
    onUndo?.();
  }

  #show(mark) {
    const accepted = acceptedOver(this.accepted, mark);
    if (accepted ? accepted.start !== mark.from : this.#isHidden(mark)) return [];
    const shownFrom = shownAt(this.accepted, mark.from);
    const shownTo = shownAt(this.accepted, Math.max(mark.to, accepted?.end ?? 0));
    return { ...mark, shownFrom, shownTo, accepted, kind: accepted ? "accepted" : mark.kind };
  }

  #isHidden(mark) {
    return isOpen(mark) && isDismissed(this.dismissed, mark);
  }

  /** A plural may reach over an earlier choice, and then takes its place. */
  #accept(changes) {
    this.#remember();
    const kept = this.accepted.filter(({ start }) => !acceptedOver(changes, { from: start }));
    this.#set({ accepted: [...kept, ...changes].sort((one, other) => one.start - other.start) });
  }

  /** Makes accepted changes part of the original. The writer's own is not questioned again. */
  #absorb(changes) {
    for (const change of changes.toReversed()) {
      this.accepted = this.accepted.filter(({ start }) => start !== change.start);
      this.#edit(change);
      if (change.insisted) {
        this.dismissed = [...this.dismissed, { from: change.start, words: change.words }];
      }
    }
  }

  #edit(edit) {
    const follow = (change) => (change.start < edit.start ? change : moved(change, growth(edit)));
    const state = {
      original: applied(this.original, edit),
      accepted: this.accepted.map(follow),
      dismissed: dismissalsAfter(this.dismissed, edit),
    };
    this.#set(state, marksAfter(this.#found, edit));
  }

  /** The same original is not checked again, so it keeps its present marks. */
  #restore(state, found) {
    this.#set(state, state.original === this.original ? this.#found : found);
  }

  #set(state, found = this.#found) {
    Object.assign(this, state);
    this.text = mended(this.original, this.accepted);
    this.#found = found;
    this.#shown = null;
  }

  #remember(onUndo) {
    const { original, accepted, dismissed } = this;
    const step = { original, accepted, dismissed, found: this.#found, onUndo };
    this.#steps = [...this.#steps.slice(1 - MOST_STEPS), step];
    this.#typedAt = -Infinity;
  }
}
