/** Slow outcomes hold nothing up for longer than this. */
const LONGEST_WAIT_MS = 50;

/**
 * Lets the outcomes of an edit reach the screen before the other panes ask for their own answers,
 * whose work would compete for the same cores and the same frame.
 */
export class Precedence {
  #turn: Promise<void> | undefined;

  /** Others wait until the frame after `work` has been drawn. */
  lead<Answer>(work: Promise<Answer>): Promise<Answer> {
    this.#turn ??= new Promise<void>((resolve) => {
      const afterFrame = (): void => void requestAnimationFrame(() => setTimeout(resolve));
      work.then(afterFrame, () => resolve());
      setTimeout(resolve, LONGEST_WAIT_MS);
    }).then(() => (this.#turn = undefined));
    return work;
  }

  follow<Answer>(work: () => Promise<Answer>): Promise<Answer> {
    return this.#turn ? this.#turn.then(work) : work();
  }
}
