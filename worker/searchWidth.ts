const WIDEST = 2_000;
/** A known limit is tried again after 1, 2, 4 and up to this many searches. */
const MOST_PATIENCE = 256;

/**
 * How many blocks to search for logs at once. Providers limit that, and say so in many ways, so any
 * failure counts as a refusal. The limit is found by bisection and then kept to. It is tried again
 * ever more rarely, since the failure may have been an outage, or a stretch with too many logs.
 */
export class SearchWidth {
  /** The widest search that was served, and the narrowest that was not. */
  #served = 0;
  #refused = Infinity;
  #patience = 1;
  #searchesLeft = 0;
  #hasJustFailed = false;

  get next(): number {
    const width =
      this.#refused - this.#served > 1
        ? Math.floor((this.#served + this.#refused) / 2)
        : this.#searchesLeft > 0
          ? this.#served
          : this.#refused;
    return Math.max(1, Math.min(width, WIDEST));
  }

  wasServed(width: number): void {
    this.#served = Math.max(this.#served, width);
    this.#searchesLeft--;
    this.#hasJustFailed = false;
    if (width >= this.#refused) this.#refused = 2 * width;
  }

  wasRefused(width: number): void {
    // One failure of a width that has worked is more likely a lost answer.
    const isMishap = width <= this.#served && !this.#hasJustFailed;
    this.#hasJustFailed = true;
    if (isMishap) return;

    const isKnown = width === this.#refused && width === this.#served + 1 && width > 1;
    this.#patience = isKnown ? Math.min(2 * this.#patience, MOST_PATIENCE) : 1;
    this.#searchesLeft = this.#patience;
    this.#refused = width;
    if (width <= this.#served) this.#served = 0;
  }
}
