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

let queue = $state.raw<readonly OpenQuestion[]>([]);

export function openQuestion(): OpenQuestion | undefined {
  return queue[0];
}

/** Asks in a modal dialog. Cancel and Escape give `undefined`. */
export function ask<const Answer extends string>(
  question: Question<Answer>,
): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    const open: OpenQuestion = {
      ...question,
      settle: (answer) => {
        queue = queue.filter((other) => other !== open);
        resolve(answer as Answer | undefined);
      },
    };
    queue = [...queue, open];
  });
}
