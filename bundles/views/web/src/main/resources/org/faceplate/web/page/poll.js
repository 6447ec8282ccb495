// Asks the gateway the same question again and again. Each answer is whole and of bounded size, so
// a gateway with thousands of tags costs no more to look at than one with ten.

import { get } from './gateway.js';

const PAUSE_MS = 500;
/** An answer is taken off the page when it is this old. */
const FRESH_MS = 3000;
const NO_ANSWER = 'the gateway does not answer';

export class Poll {
  #path;
  #show;
  #lose;
  #round = 0;
  #next = 0;
  #expiry = 0;

  /**
   * @param {() => string} path what to ask for now
   * @param {(answer: any) => void} show
   * @param {(why: string) => void} lose must take everything that `show` has shown off the page
   */
  constructor(path, show, lose) {
    this.#path = path;
    this.#show = show;
    this.#lose = lose;
  }

  /** Asks at once, and forgets any question that is still open. */
  async start() {
    const round = ++this.#round;
    const askedAt = performance.now();
    clearTimeout(this.#next);
    try {
      const answer = await (await get(this.#path(), FRESH_MS)).json();
      if (round === this.#round) {
        this.#show(answer);
        clearTimeout(this.#expiry);
        this.#expiry = setTimeout(() => this.#lose(NO_ANSWER), askedAt + FRESH_MS - performance.now());
      }
    } catch (error) {
      if (round === this.#round) {
        clearTimeout(this.#expiry);
        this.#lose(error.status ? error.message : NO_ANSWER);
      }
    }
    if (round === this.#round) {
      this.#next = setTimeout(() => this.start(), PAUSE_MS);
    }
  }

  stop() {
    this.#round++;
    clearTimeout(this.#next);
    clearTimeout(this.#expiry);
    this.#lose('');
  }
}
