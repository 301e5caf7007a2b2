import type { Circuit, Operation, Register } from './circuit.ts';

/** Which measurements can wait for the end, and which bits must travel with the state until then. */
export interface Plan {
  /** All but the final measurements. */
  readonly operations: readonly Operation[];
  /** The name of each wire: the qubits, then the bits that are written on the way. */
  readonly wires: readonly string[];
  /** By bit: the wire that holds it on the way. Without one it is 0. */
  readonly stored: ReadonlyMap<number, number>;
  /** By bit: the wire that gives it at the end, if any does. Absent if nothing is measured. */
  readonly result?: readonly (number | undefined)[];
}

export function planOf(circuit: Circuit): Plan {
  const { operations, final } = withoutFinalMeasurements(circuit.operations);
  const written = operations.flatMap((one) => (one.kind === 'measure' ? one.readings : []));
  const bits = [...new Set(written.map(({ bit }) => bit))].sort((a, b) => a - b);
  const stored = new Map(bits.map((bit, at) => [bit, circuit.qubits + at]));
  const [qubitNames, bitNames] = [true, false].map((quantum) =>
    circuit.registers.filter((register) => register.quantum === quantum).flatMap(wireNames),
  );
  const result = bitNames.map((_, bit) => final.get(bit) ?? stored.get(bit));
  return {
    operations,
    wires: [...qubitNames, ...bits.map((bit) => bitNames[bit])],
    stored,
    result: final.size + stored.size > 0 ? result : undefined,
  };
}

/** A measurement is final if no later step touches its qubit, or reads or writes its bit. */
function withoutFinalMeasurements(all: readonly Operation[]): {
  operations: Operation[];
  /** By bit: the qubit of its last final measurement. */
  final: Map<number, number>;
} {
  const operations: Operation[] = [];
  const final = new Map<number, number>();
  const [qubits, bits, tested] = [new Set<number>(), new Set<number>(), new Set<Register>()];
  for (const operation of [...all].reverse()) {
    const register = operation.condition?.register;
    if (operation.kind === 'measure' && !register) {
      const [{ qubit, bit }] = operation.readings;
      if (!qubits.has(qubit) && !bits.has(bit)) {
        if (!final.has(bit)) final.set(bit, qubit);
        continue;
      }
    }
    operations.push(operation);
    if (operation.kind === 'gate') for (const qubit of operation.qubits) qubits.add(qubit);
    else if (operation.kind === 'reset') qubits.add(operation.qubit);
    else for (const { bit } of operation.readings) bits.add(bit);
    if (register && !tested.has(register)) {
      tested.add(register);
      for (let at = 0; at < register.size; at++) bits.add(register.first + at);
    }
  }
  return { operations: operations.reverse(), final };
}

function wireNames({ name, size }: Register): string[] {
  const stem = /\d$/.test(name) ? `${name}_` : name;
  return Array.from({ length: size }, (_, index) => stem + index);
}
