interface CribEntry {
  readonly name: string;
  readonly ascii: string;
  /** Where it is spelt differently. */
  readonly symbols?: string;
  readonly note: string;
}

export interface CribSection {
  readonly title: string;
  readonly kind: 'declaration' | 'term' | 'type';
  readonly entries: readonly CribEntry[];
}

export const CRIB: readonly CribSection[] = [
  {
    title: 'Documents',
    kind: 'declaration',
    entries: [
      {
        name: 'Definition',
        ascii: 'def main = t',
        note: 'Closed, not recursive, in any order. A lone term is the body of main.',
      },
      {
        name: 'With a type',
        ascii: 'def H : B => X = t',
        symbols: 'def H : B ⇒ X = t',
        note: 'The type is checked, and is then the name’s.',
      },
      {
        name: 'Basis',
        ascii: 'basis Z = { |u> = |0>, |d> = -|1> }',
        note: 'Two orthonormal vectors, made of earlier kets.',
      },
      { name: 'Comment', ascii: '-- a remark', note: 'Runs to the end of the line.' },
    ],
  },
  {
    title: 'Terms, from the loosest binding to the tightest',
    kind: 'term',
    entries: [
      {
        name: 'Function',
        ascii: '\\x:B. t',
        symbols: 'λx:B. t',
        note: 'A variable of a base type may be copied or dropped. Any other is used exactly once.',
      },
      { name: 'Let', ascii: 'let x:B = u in t', note: 'Short for (λx:B. t) u.' },
      {
        name: 'Conditional',
        ascii: 'c ? t : r',
        symbols: 'c ? t · r',
        note: 'Takes t for |1⟩ and r for |0⟩. Without c it is a function: (? t : r).',
      },
      {
        name: 'In another basis',
        ascii: 'c ?_X t : r',
        symbols: 'c ?_X t · r',
        note: 'Takes t for the first ket, here |+⟩, and r for the second.',
      },
      {
        name: 'Sum',
        ascii: 't + r - s',
        symbols: 't + r − s',
        note: 'A superposition. Nothing forces its norm to be 1.',
      },
      {
        name: 'Multiple',
        ascii: '1/sqrt(2) * t',
        symbols: '1/√2 t',
        note: 'Scalars use i, pi, + - * / ^, sqrt, exp, cos and sin. Angles are radians, or 45°.',
      },
      {
        name: 'Tensor',
        ascii: 't @ r',
        symbols: 't ⊗ r',
        note: 'The first qubit is the leftmost.',
      },
      {
        name: 'Measurement',
        ascii: 'measure[2, X] t',
        symbols: 'π²_X t',
        note: 'Measures the first 2 qubits in X. Without a basis, in B.',
      },
      {
        name: 'Casts',
        ascii: 'castl castr cast t',
        symbols: '⇑ˡ ⇑ʳ ⇑ t',
        note: 'Multiply a tensor out: over its last factor, its first, or all of them.',
      },
      {
        name: 'Head, tail',
        ascii: 'hd tl t',
        note: 'The first qubit of a base term, and the rest.',
      },
      { name: 'Application', ascii: 'f t', note: 'Groups to the left.' },
      {
        name: 'Kets',
        ascii: '|0> @ |+1>',
        symbols: '|0⟩ ⊗ |+1⟩',
        note: 'One ket may hold several qubits. Commas part your own labels: |0,R⟩.',
      },
      { name: 'Zero', ascii: 'zero', symbols: '0\u20d7', note: 'The zero vector.' },
      { name: 'Error', ascii: 'error', symbols: '↯', note: 'What measuring zero gives.' },
      { name: 'Hole', ascii: '_', symbols: '□', note: 'A part that is still to be written.' },
      { name: 'Ascription', ascii: '(t : S(B))', note: 'Checks that t has the type.' },
    ],
  },
  {
    title: 'Types',
    kind: 'type',
    entries: [
      { name: 'Basis', ascii: 'B', note: 'One of the two kets of B, of X or of a declared basis.' },
      {
        name: 'One ket',
        ascii: 'Q|0>',
        symbols: 'Q|0⟩',
        note: 'Fits every basis that has the ket.',
      },
      {
        name: 'Superposition',
        ascii: 'S(B)',
        note: 'Any linear combination. It cannot be copied.',
      },
      { name: 'Product', ascii: 'B^2 * X', symbols: 'B² × X', note: 'Several qubits.' },
      { name: 'Function', ascii: 'B => X', symbols: 'B ⇒ X', note: 'Groups to the right.' },
    ],
  },
];
