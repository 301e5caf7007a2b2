import type { TypingRule } from '../../../core/types/catalog.ts';

export interface Construct {
  /** In symbols, and in ASCII where that differs. */
  readonly label: readonly string[];
  readonly text: string;
  readonly words: string;
  readonly rule: TypingRule;
  readonly summary: string;
}

function lambda(type: string, summary: string): Construct {
  return {
    label: [`λx:${type}`, `\\x:${type}`],
    text: `\\x:${type}. _`,
    words: 'λ \\ lambda function',
    rule: 'arrow_I',
    summary,
  };
}

/** The steps that are no gate and no measurement. */
export const STEPS: readonly Construct[] = [
  {
    label: ['; step'],
    text: '_ ; _',
    words: '; chain then',
    rule: 'chain',
    summary: 'Adds a step after a state. Fill its hole with a gate or a measurement.',
  },
  {
    label: ['reset'],
    text: '_ ; reset on 1',
    words: 'step',
    rule: 'step_reset',
    summary: 'A step that measures qubits in B, and then sets them to |0⟩.',
  },
  {
    label: ['keep'],
    text: '_ ; keep 1',
    words: 'step discard trace',
    rule: 'step_keep',
    summary: 'A step that keeps some qubits, and measures and drops the others.',
  },
];

/** The other constructs that belong to no basis. */
export const CONSTRUCTS: readonly { title: string; entries: readonly Construct[] }[] = [
  {
    title: 'Functions',
    entries: [
      lambda('B', 'A function of a qubit of B, which it may copy. Its type can be changed later.'),
      lambda('X', 'A function of a qubit of X, which it may copy.'),
      lambda('S(B)', 'A function of any superposition, which it must use exactly once.'),
      {
        label: ['apply'],
        text: '_ _',
        words: 'application call',
        rule: 'arrow_E',
        summary: 'Applies a function to an argument.',
      },
      {
        label: ['let'],
        text: 'let x:B = _ in _',
        words: 'bind',
        rule: 'let',
        summary: 'Names a value: short for a function applied to it at once.',
      },
      {
        label: ['let (x, y)'],
        text: 'let (x, y) = _ in _',
        words: 'pattern split parts names',
        rule: 'split',
        summary: 'Runs a term once and names its parts, such as a measured bit and the rest.',
      },
      {
        label: ['λ(x, y)', '\\(x, y)'],
        text: '\\(x, y):B * B. _',
        words: 'pattern function pair names',
        rule: 'split_I',
        summary: 'A function of several qubits, with a name for each.',
      },
      {
        label: ['(? ·)', '(? :)'],
        text: '(? _ : _)',
        words: 'unapplied conditional',
        rule: 'If',
        summary: 'A conditional as a function, still waiting for the qubit that it tests.',
      },
    ],
  },
  {
    title: 'States',
    entries: [
      {
        label: ['⊗', '@'],
        text: '_ @ _',
        words: 'tensor product pair',
        rule: 'times_I',
        summary: 'Puts qubits side by side.',
      },
      {
        label: ['+'],
        text: '_ + _',
        words: 'sum plus superposition',
        rule: 'S_I^+',
        summary: 'The superposition of two terms.',
      },
      {
        label: ['α', 'a*'],
        text: '1/√2 _',
        words: '* scalar multiple amplitude times',
        rule: 'S_I^alpha',
        summary: 'Multiplies a term by a complex number, which you can type in place.',
      },
      {
        label: ['−', '-'],
        text: '-_',
        words: 'minus negate',
        rule: 'S_I^alpha',
        summary: 'Multiplies a term by −1.',
      },
      {
        label: ['hd'],
        text: 'hd _',
        words: 'head first',
        rule: 'times_Er',
        summary: 'The first qubit of a tensor of base qubits.',
      },
      {
        label: ['tl'],
        text: 'tl _',
        words: 'tail rest',
        rule: 'times_El',
        summary: 'All but the first qubit of a tensor of base qubits.',
      },
      {
        label: ['0\u20d7', 'zero'],
        text: 'zero',
        words: 'null vector',
        rule: 'zero',
        summary: 'The null vector, which is not the ket |0⟩.',
      },
      {
        label: ['↯', 'error'],
        text: 'error',
        words: 'failure',
        rule: 'e',
        summary: 'The result of measuring the null vector. It has every type.',
      },
      {
        label: ['□', '_'],
        text: '_',
        words: 'hole',
        rule: 'hole',
        summary: 'A place to fill in later. It has every type.',
      },
    ],
  },
  {
    title: 'Casts',
    entries: [
      {
        label: ['⇑', 'cast'],
        text: 'cast _',
        words: 'expand',
        rule: 'cast',
        summary: 'Writes a state as one superposition of kets of B.',
      },
      {
        label: ['⇑ˡ', 'castl'],
        text: 'castl _',
        words: 'left',
        rule: 'cast_l',
        summary: 'Spreads a tensor over the superposition in its last factor.',
      },
      {
        label: ['⇑ʳ', 'castr'],
        text: 'castr _',
        words: 'right',
        rule: 'cast_r',
        summary: 'Spreads a tensor over the superposition in its first factor.',
      },
      {
        label: [': type'],
        text: '(_ : B)',
        words: ': ascription annotate type',
        rule: 'ascription',
        summary: 'States the type that a term must have.',
      },
    ],
  },
];
