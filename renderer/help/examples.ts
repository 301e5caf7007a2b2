import { movableRange } from '../../core/syntax/parameters.ts';
import { parse } from '../../core/syntax/parser.ts';
import { resultOf } from '../../core/wires/subject.ts';
import index from '../../examples/index.json';

interface ExampleHead {
  readonly title: string;
  readonly summary: string;
  /** What to look for once it is open. */
  readonly watch: string;
}

export interface Example extends ExampleHead {
  readonly name: string;
  readonly text: string;
}

const TEXTS = import.meta.glob<string>('../../examples/*.lsx', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** An example starts with `-- Title: summary`, and comment lines on what to watch. */
export function readHead(text: string): ExampleHead {
  const comment = /^(?:--.*\r?\n)+/.exec(text)?.[0] ?? '';
  const [first, ...rest] = comment.split('\n').map((line) => line.slice(2).trim());
  const [title, ...summary] = first.split(': ');
  return {
    title,
    summary: summary.join(': ').replace(/^[a-z](?=[a-z ])/, (letter) => letter.toUpperCase()),
    watch: rest.join(' ').trim(),
  };
}

/** What an example shows off, for its card and for the search. */
export function featuresOf(text: string): string[] {
  const { parameters, bases, definitions } = parse(text).document;
  const features = {
    wires: definitions.some((definition) => resultOf(definition).kind === 'chain'),
    sliders: parameters.some(movableRange),
    templates: definitions.some(({ formals }) => formals.length > 0),
    'own basis': bases.some(({ kets }) => kets.length === 2),
    'joint measurement': bases.some(({ kets }) => kets.length > 2),
  };
  return Object.entries(features).flatMap(([name, present]) => (present ? name : []));
}

function example(stem: string): Example {
  const text = TEXTS[`../../examples/${stem}.lsx`].replace(/\r\n?/g, '\n');
  return { name: `${stem}.lsx`, text, ...readHead(text) };
}

export const EXAMPLE_GROUPS = index.map(({ title, examples }) => ({
  title,
  examples: examples.map(example),
}));
