// One round of practice: which item is next. It knows no element.

const LENGTH = 8;
const MOST_RETURNING = 4;

export class Round {
  #queue;
  #tried = new Set();
  /** At the first try. */
  right = 0;

  /** Some items that were `missed` before are spread among the `fresh` ones. */
  constructor(fresh, missed) {
    const returning = missed.slice(0, fresh.length ? MOST_RETURNING : LENGTH);
    const isNew = (item) => returning.every(({ text }) => text !== item.text);
    this.#queue = fresh.filter(isNew).slice(0, LENGTH - returning.length);
    returning.forEach((item, index) => this.#queue.splice(2 * index, 0, item));
    this.count = this.#queue.length;
  }

  get item() {
    return this.#queue[0];
  }

  get isFirstTry() {
    return !this.#tried.has(this.item);
  }

  get number() {
    return this.#tried.size + 1;
  }

  /** A missed item is asked once more, at the end. */
  answered(isRight) {
    const { isFirstTry } = this;
    const item = this.#queue.shift();
    this.#tried.add(item);
    if (isFirstTry && isRight) this.right++;
    if (isFirstTry && !isRight) this.#queue.push(item);
  }
}
