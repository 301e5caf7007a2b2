/** A gate that the palette offers. Using it copies its definition into the document. */
export interface LibraryGate {
  readonly name: string;
  /** For a template: the name of each angle, and the value that a new use starts with. */
  readonly angles?: readonly { readonly name: string; readonly initial: string }[];
  /** What other tools call it. */
  readonly aliases?: readonly string[];
  readonly type: string;
  /** It may use the gates before it. */
  readonly body: string;
  readonly summary: string;
}

export const GATES: readonly LibraryGate[] = [
  {
    name: 'H',
    aliases: ['Hadamard'],
    type: 'B ⇒ X',
    body: 'λx:B. x ? |−⟩ · |+⟩',
    summary: 'Hadamard, from B to X: |0⟩ becomes |+⟩ and |1⟩ becomes |−⟩, which can be copied.',
  },
  {
    name: 'HX',
    type: 'X ⇒ B',
    body: 'λx:X. x ?_X |0⟩ · |1⟩',
    summary: 'Hadamard, from X to B: |+⟩ becomes |0⟩ and |−⟩ becomes |1⟩.',
  },
  {
    name: 'HS',
    type: 'B ⇒ S(B)',
    body: 'λx:B. x ? ⇑ |−⟩ · ⇑ |+⟩',
    summary: 'Hadamard, with its result written as a superposition of |0⟩ and |1⟩.',
  },
  {
    name: 'NOT',
    aliases: ['X'],
    type: 'B ⇒ B',
    body: 'λx:B. x ? |0⟩ · |1⟩',
    summary: 'Pauli X: exchanges |0⟩ and |1⟩.',
  },
  {
    name: 'Y',
    type: 'B ⇒ S(B)',
    body: 'λx:B. x ? −i|0⟩ · i|1⟩',
    summary: 'Pauli Y: |0⟩ becomes i|1⟩ and |1⟩ becomes −i|0⟩.',
  },
  {
    name: 'Z',
    type: 'B ⇒ S(B)',
    body: 'λx:B. x ? −|1⟩ · |0⟩',
    summary: 'Pauli Z: flips the sign of |1⟩.',
  },
  {
    name: 'S',
    type: 'B ⇒ S(B)',
    body: 'λx:B. x ? i|1⟩ · |0⟩',
    summary: 'Turns the phase of |1⟩ by a quarter turn.',
  },
  {
    name: 'T',
    type: 'B ⇒ S(B)',
    body: 'λx:B. x ? exp(iπ/4) |1⟩ · |0⟩',
    summary: 'Turns the phase of |1⟩ by an eighth of a turn.',
  },
  {
    name: 'Sdg',
    type: 'B ⇒ S(B)',
    body: 'λx:B. x ? −i|1⟩ · |0⟩',
    summary: 'The adjoint of S: turns the phase of |1⟩ back by a quarter turn.',
  },
  {
    name: 'Tdg',
    type: 'B ⇒ S(B)',
    body: 'λx:B. x ? exp(−iπ/4) |1⟩ · |0⟩',
    summary: 'The adjoint of T: turns the phase of |1⟩ back by an eighth of a turn.',
  },
  {
    name: 'Rx',
    angles: [{ name: 'θ', initial: 'π/2' }],
    type: 'B ⇒ S(B)',
    body: 'λx:B. x ? −i sin(θ/2) |0⟩ + cos(θ/2) |1⟩ · cos(θ/2) |0⟩ − i sin(θ/2) |1⟩',
    summary: 'Rotates the Bloch sphere by θ about its x axis.',
  },
  {
    name: 'Ry',
    angles: [{ name: 'θ', initial: 'π/2' }],
    type: 'B ⇒ S(B)',
    body: 'λx:B. x ? −sin(θ/2) |0⟩ + cos(θ/2) |1⟩ · cos(θ/2) |0⟩ + sin(θ/2) |1⟩',
    summary: 'Rotates the Bloch sphere by θ about its y axis.',
  },
  {
    name: 'Rz',
    angles: [{ name: 'θ', initial: 'π/2' }],
    type: 'B ⇒ S(B)',
    body: 'λx:B. x ? exp(i θ/2) |1⟩ · exp(−i θ/2) |0⟩',
    summary: 'Rotates the Bloch sphere by θ about its z axis.',
  },
  {
    name: 'Phase',
    aliases: ['P', 'U1'],
    angles: [{ name: 'θ', initial: 'π/4' }],
    type: 'B ⇒ S(B)',
    body: 'λx:B. x ? exp(i θ) |1⟩ · |0⟩',
    summary: 'Turns the phase of |1⟩ by θ, and leaves |0⟩ alone.',
  },
  {
    name: 'U',
    aliases: ['U3'],
    angles: [
      { name: 'θ', initial: 'π/2' },
      { name: 'φ', initial: '0' },
      { name: 'γ', initial: 'π' },
    ],
    type: 'B ⇒ S(B)',
    body: 'λx:B. x ? −exp(i γ) sin(θ/2) |0⟩ + exp(i (φ + γ)) cos(θ/2) |1⟩ · cos(θ/2) |0⟩ + exp(i φ) sin(θ/2) |1⟩',
    summary: 'Any gate of one qubit, up to a global phase: Phase[γ], then Ry[θ], then Phase[φ].',
  },
  {
    name: 'CNOT',
    aliases: ['CX'],
    type: 'B × B ⇒ B × B',
    body: 'λx:B × B. hd x ⊗ (hd x ? NOT (tl x) · tl x)',
    summary: 'Controlled NOT: flips the second qubit when the first is |1⟩.',
  },
  {
    name: 'CZ',
    type: 'B × B ⇒ B × S(B)',
    body: 'λx:B × B. hd x ⊗ (hd x ? Z (tl x) · tl x)',
    summary: 'Controlled Z: flips the sign of |11⟩.',
  },
  {
    name: 'SWAP',
    type: 'B × B ⇒ B × B',
    body: 'λx:B × B. tl x ⊗ hd x',
    summary: 'Exchanges two qubits.',
  },
  {
    name: 'Toffoli',
    aliases: ['CCX', 'CCNOT'],
    type: 'B^3 ⇒ B^3',
    body: 'λx:B^3. hd x ⊗ (hd x ? CNOT (tl x) · tl x)',
    summary: 'Doubly controlled NOT: flips the third qubit when the first two are |11⟩.',
  },
  {
    name: 'Bell',
    type: 'B × B ⇒ S(B × B)',
    body: 'λx:B × B. CNOT (H (hd x) ⊗ tl x)',
    summary: 'Entangles two qubits into a Bell pair: |00⟩ becomes (|00⟩ + |11⟩)/√2.',
  },
];

export const GATE_NAMES: readonly string[] = GATES.map((gate) => gate.name);

/** The gate's definition, as a document would have it. */
export function gateDefinition({ name, angles, type, body }: LibraryGate): string {
  const formals = angles ? `[${angles.map((angle) => angle.name).join(', ')}]` : '';
  return `def ${name}${formals} : ${type} = ${body}`;
}

/** A first use of the gate: `H`, or `Rx[π/2]`. */
export function gateUse({ name, angles }: LibraryGate): string {
  return angles ? `${name}[${angles.map(({ initial }) => initial).join(', ')}]` : name;
}
