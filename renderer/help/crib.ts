interface CribEntry {
  readonly name: string;
  readonly ascii: string;
  /** Where it is spelt differently. */
  readonly symbols?: string;
  readonly note: string;
}

export interface CribSection {
  readonly title: string;
  readonly kind: 'declaration' | 'term' | 'step' | 'scalar' | 'type';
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
        note: 'Two orthonormal vectors, made of earlier kets. With 4, 8 or 16 kets it is a basis of 2, 3 or 4 qubits, and they may be entangled.',
      },
      {
        name: 'Parameter',
        ascii: 'param p = 0.3 from 0 to 1',
        note: 'A named scalar, with a slider. The range is optional. Declare it before you use it.',
      },
      {
        name: 'Template',
        ascii: 'def Rz[a] = t',
        symbols: 'def Rz[θ] = t',
        note: 'A definition whose scalars are filled in at each use, as in Rz[π/4].',
      },
      {
        name: 'With a gate',
        ascii: 'def twice[U : B => B] = t',
        symbols: 'def twice[U : B ⇒ B] = t',
        note: 'A name with a function type stands for a closed term, as in twice[NOT].',
      },
      { name: 'Comment', ascii: '-- a remark', note: 'Runs to the end of the line.' },
    ],
  },
  {
    title: 'Terms, from the loosest binding to the tightest',
    kind: 'term',
    entries: [
      {
        name: 'Chain',
        ascii: 't ; H on 1 ; measure',
        note: 'A circuit: the state t, and then each step in turn. It is drawn on wires.',
      },
      {
        name: 'Function',
        ascii: '\\x:B. t',
        symbols: 'λx:B. t',
        note: 'A variable of a base type may be copied or dropped. Any other is used exactly once.',
      },
      { name: 'Let', ascii: 'let x:B = u in t', note: 'Short for (λx:B. t) u.' },
      {
        name: 'Pattern',
        ascii: 'let (bit, q) = u in t',
        note: 'Runs u once, and names its parts. The last name takes the rest. One name needs no brackets.',
      },
      {
        name: 'In a function',
        ascii: '\\(a, b):B * B. t',
        symbols: 'λ(a, b):B × B. t',
        note: 'Names the parts of the argument.',
      },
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
        name: 'With more kets',
        ascii: 'c ?_Bell t : r : s : u',
        symbols: 'c ?_Bell t · r · s · u',
        note: 'A basis of several qubits has a branch for each of its kets, in the order declared.',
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
        note: 'A scalar times a term. You may also write t / 2.',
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
        note: 'Measures the first 2 qubits in X. Without a basis, in B. A basis of several qubits measures them jointly: π²_Bell.',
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
        name: 'A template’s use',
        ascii: 'twice[Rz[pi/4]]',
        symbols: 'twice[Rz[π/4]]',
        note: 'Each argument is a scalar or a closed term. Commas part them.',
      },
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
    title: 'Steps of a chain, where qubits count from 1',
    kind: 'step',
    entries: [
      {
        name: 'Gate',
        ascii: '; CNOT on 3 1',
        note: 'Applies a function to these qubits, in this order.',
      },
      {
        name: 'With controls',
        ascii: '; H on 3 if 1 and 2 = |+>',
        symbols: '; H on 3 if 1 and 2 = |+⟩',
        note: 'Acts only where each control is its ket. A bare control tests for |1⟩.',
      },
      {
        name: 'Measurement',
        ascii: '; measure X on 1 3',
        note: 'Measures these qubits in their places. Without a basis it uses B, and without “on” it measures all.',
      },
      {
        name: 'Reset',
        ascii: '; reset on 2',
        note: 'Measures these qubits, and sets them to |0⟩.',
      },
      {
        name: 'Keep',
        ascii: '; keep 3 1',
        note: 'Keeps these qubits, in this order. The others are measured and dropped.',
      },
      {
        name: 'Whole state',
        ascii: '; f',
        note: 'Applies f to all the qubits, with a cast if it needs one. Here f may measure.',
      },
    ],
  },
  {
    title: 'Scalars',
    kind: 'scalar',
    entries: [
      {
        name: 'Arithmetic',
        ascii: '(1 + 2i) * 3^2 / 1e3',
        note: 'Factors side by side multiply. The constants are i, pi and e.',
      },
      {
        name: 'Functions',
        ascii: 'sqrt(2) exp(i pi/4)',
        symbols: '√2 exp(iπ/4)',
        note: 'Also cos, sin, tan, asin, acos, atan, ln, abs and conj.',
      },
      {
        name: 'Angles',
        ascii: 'cos(pi/4)',
        symbols: 'cos(45°)',
        note: 'In radians, unless there is a degree sign.',
      },
    ],
  },
  {
    title: 'Types',
    kind: 'type',
    entries: [
      {
        name: 'Basis',
        ascii: 'B',
        note: 'One of the kets of B, of X or of a declared basis, which may have several qubits.',
      },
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
