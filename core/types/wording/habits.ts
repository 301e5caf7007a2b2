// Names that people bring from textbooks and from other languages, and what to write instead.

const Y = 'basis Y = { |+i⟩ = (|0⟩ + i|1⟩)/√2, |-i⟩ = (|0⟩ − i|1⟩)/√2 }';
const BELL =
  'basis Bell = { |Φ+⟩ = (|00⟩ + |11⟩)/√2, |Φ-⟩ = (|00⟩ − |11⟩)/√2, |Ψ+⟩ = (|01⟩ + |10⟩)/√2, |Ψ-⟩ = (|01⟩ − |10⟩)/√2 }';

const declare = (basis: string): string => `Only B and X are built in. Declare it above: ${basis}`;

function advice(
  rows: readonly (readonly [names: string, advice: string])[],
): ReadonlyMap<string, string> {
  return new Map(rows.flatMap(([names, text]) => names.split(' ').map((name) => [name, text])));
}

export const NAME_HABITS = advice([
  ['head fst first', 'Write hd for the first qubit of a base state.'],
  ['tail snd rest', 'Write tl for all but the first qubit of a base state.'],
  ['true True false False', 'A bit is a ket: write |1⟩ for true and |0⟩ for false.'],
  ['meas Measure', 'Write π¹ t or measure[1] t to measure the first qubit of t.'],
  ['tensor kron otimes', 'Join qubits with ⊗ or @, as in |0⟩ ⊗ |+⟩.'],
  [
    'CX cx cnot',
    'The library calls this gate CNOT. Add it from the palette, or define it with def.',
  ],
  [
    'Hadamard hadamard',
    'The library calls this gate H. Add it from the palette, or define it with def.',
  ],
  [
    'X',
    'X is a basis, and the library calls the gate NOT. Add it from the palette, or define it with def.',
  ],
]);

export const KET_HABITS = advice([
  ['+i -i i', declare(Y)],
  ['Φ+ Φ- Ψ+ Ψ-', declare(BELL)],
]);

export const BASIS_HABITS = advice([
  ['Y', declare(Y)],
  ['Bell', declare(BELL)],
  ['Z', 'The basis of |0⟩ and |1⟩ is called B.'],
  ['Bit bit Bool bool', 'The type of |0⟩ and |1⟩ is B.'],
  ['Qubit qubit Qbit qbit', 'The type of any state of one qubit is S(B).'],
]);
