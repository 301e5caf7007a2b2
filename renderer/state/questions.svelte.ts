interface Question<Answer extends string> {
  readonly title: string;
  readonly message: string;
  /** Left to right, after Cancel. The last has the focus, unless it is dangerous. */
  readonly answers: readonly {
    readonly value: Answer;
    readonly label: string;
    readonly variant?: 'primary' | 'danger';
  }[];
}

interface OpenQuestion extends Question<string> {
  readonly settle: (answer?: string) => void;
}

/** Questions to the user, which are put one at a time. */
export class Questions {
  #queue = $state.raw<readonly OpenQuestion[]>([]);

  get current(): OpenQuestion | undefined {
    return this.#queue[0];
  }

  /** Asks in a modal dialog. Cancel and Escape give `undefined`. */
  ask<const Answer extends string>(question: Question<Answer>): Promise<Answer | undefined> {
    return new Promise((resolve) => {
      const open: OpenQuestion = {
        ...question,
        settle: (answer) => {
          this.#queue = this.#queue.filter((other) => other !== open);
          resolve(answer as Answer | undefined);
        },
      };
      this.#queue = [...this.#queue, open];
    });
  }
}
