import index from '../../examples/index.json';

interface Head {
  readonly title: string;
  readonly summary: string;
  /** What to look for once it is open. */
  readonly watch: string;
}

export interface Example extends Head {
  readonly name: string;
  readonly text: string;
}

const TEXTS = import.meta.glob<string>('../../examples/*.lsx', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** An example starts with `-- Title: summary`, and comment lines on what to watch. */
export function readHead(text: string): Head {
  const comment = /^(?:--.*\r?\n)+/.exec(text)?.[0] ?? '';
  const [first, ...rest] = comment.split('\n').map((line) => line.slice(2).trim());
  const [title, ...summary] = first.split(': ');
  return {
    title,
    summary: summary.join(': ').replace(/^[a-z](?=[a-z ])/, (letter) => letter.toUpperCase()),
    watch: rest.join(' ').trim(),
  };
}

function example(stem: string): Example {
  const text = TEXTS[`../../examples/${stem}.lsx`].replace(/\r\n?/g, '\n');
  return { name: `${stem}.lsx`, text, ...readHead(text) };
}

export const EXAMPLE_GROUPS = index.map(({ title, examples }) => ({
  title,
  examples: examples.map(example),
}));
