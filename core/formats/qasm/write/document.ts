// The Lambda-SX document of a circuit.
import { gateDefinition, GATES } from '../../../library/gates.ts';
import { formatScalar } from '../../../numbers/format.ts';
import { magnitude, tidied } from '../../../numbers/scalar.ts';
import type { DefinedGate, MatrixGate } from '../gates/gate.ts';
import { FURTHER_GATES } from '../gates/primitives.ts';
import type { SquareMatrix } from '../matrix.ts';
import type { UnrolledCircuit } from '../unroll/circuit.ts';
import { DocumentNames } from './names.ts';
import {
  shownGate,
  commentText,
  scalarText,
  stepsText,
  type AimedGate,
  type NameLookup,
} from './steps.ts';
import { wired, type WiredStep } from './wiring.ts';

type Written = DefinedGate | MatrixGate;

/** Registers named in the head comment. */
const LISTED = 12;
const NEEDS: Partial<Record<string, readonly string[]>> = {
  CNOT: ['NOT'],
  CZ: ['Z'],
  Toffoli: ['CNOT'],
};

export function documentOf(circuit: UnrolledCircuit): string {
  const { names: wires, steps } = wired(circuit);
  const used = gatesIn(steps, circuit.gates);
  const library = [...GATES, ...FURTHER_GATES].filter(({ name }) => used.has(name));
  const names = new DocumentNames(library.map(({ name }) => name));
  const parameters = new Map(circuit.parameters.map(({ name }) => [name, names.fresh(name)]));
  const written = [...used].filter((gate) => typeof gate !== 'string');
  const gateNames = new Map<AimedGate['gate'], string>(
    written.map((gate) => [gate, names.fresh(gate.name)]),
  );
  const lookup = (formals: readonly string[]): NameLookup => ({
    gate: (gate) => (typeof gate === 'string' ? gate : (gateNames.get(gate) ?? '')),
    scalar: (leaf) => {
      if (leaf.kind === 'formal') return { ...leaf, name: formals[leaf.index] };
      return leaf.kind === 'parameter' ? { ...leaf, name: parameters.get(leaf.name) ?? '' } : leaf;
    },
  });

  const declared = circuit.parameters.map(({ name, number, input }) => {
    const value = scalarText(number.expr, lookup([]));
    return `param ${parameters.get(name)} = ${value}${input ? ' from 0 to 2π  -- an input of the circuit' : ''}\n`;
  });
  const start = `|${'0'.repeat(wires.length)}⟩`;
  const main =
    steps.length > 0
      ? start + stepsText(steps, lookup([]))
      : `(${start} : S(${bits(wires.length)}))`;
  const definition = (gate: Written): string => {
    const head = `${commentText(gate.comments)}`;
    if (gate.kind === 'matrix')
      return `${head}def ${gateNames.get(gate)} = λx:${bits(Math.log2(gate.matrix.length))}. ${matrixText(gate.matrix)}\n`;
    const local = new DocumentNames([], names);
    const formals = gate.formals.map((formal) => local.fresh(formal));
    const [brackets, state] = [
      formals.length > 0 ? `[${formals.join(', ')}]` : '',
      local.fresh('q'),
    ];
    const body = `λ${state}:${bits(gate.qubits.length)}. ${state}${stepsText(stepsOf(gate), lookup(formals))}`;
    return `${head}-- qubits: ${gate.qubits.join(', ')}\ndef ${gateNames.get(gate)}${brackets} = ${body}\n`;
  };
  return [
    commentText(headComment(circuit)),
    commentText(circuit.preface),
    declared.join(''),
    `-- qubits: ${wires.join(', ')}\ndef main = ${main}\n`,
    commentText(circuit.postscript),
    ...written.map(definition),
    library.map((gate) => `${gateDefinition(gate)}\n`).join(''),
  ]
    .filter((part) => part !== '')
    .join('\n');
}

function stepsOf({ body }: DefinedGate): WiredStep[] {
  return body.map((use) => ({
    kind: 'gate',
    use,
    tests: [],
    heading: use.heading,
    remark: use.remark,
  }));
}

/** The file's own gates come first, so that they keep their names. */
function gatesIn(steps: readonly WiredStep[], own: readonly DefinedGate[]): Set<AimedGate['gate']> {
  const used = new Set<AimedGate['gate']>(own);
  const add = (some: readonly WiredStep[]): void => {
    for (const step of some) if (step.kind === 'gate') used.add(shownGate(step.use, step.tests));
  };
  add(steps);
  for (const gate of used) {
    if (typeof gate === 'string') for (const name of NEEDS[gate] ?? []) used.add(name);
    else if (gate.kind === 'defined') add(stepsOf(gate));
  }
  return used;
}

function bits(width: number): string {
  return width === 1 ? 'B' : width === 2 ? 'B × B' : `B^${width}`;
}

/** A conditional on each qubit of `x`, with a column of the matrix in each branch. */
function matrixText(matrix: SquareMatrix, first = 0, count = matrix.length, rest = 'x'): string {
  if (count > 1) {
    const [zero, one] = [first, first + count / 2].map(
      (from) => `(${matrixText(matrix, from, count / 2, `tl ${rest}`)})`,
    );
    return `${count > 2 ? 'hd ' : ''}${rest} ? ${one} · ${zero}`;
  }
  const ket = (row: number): string =>
    `|${row.toString(2).padStart(Math.log2(matrix.length), '0')}⟩`;
  return matrix
    .flatMap((row, at) =>
      magnitude(row[first]) > 1e-14 ? [`(${formatScalar(tidied(row[first]))}) ${ket(at)}`] : [],
    )
    .join(' + ');
}

function headComment({ version, registers, output }: UnrolledCircuit): string[] {
  const listed = (all: readonly string[]): string =>
    all.slice(0, LISTED).join(', ') + (all.length > LISTED ? ' and more' : '');
  return [
    `Imported from OpenQASM ${version}.`,
    output
      ? `main gives the classical bits as a base state: ${listed(output.registers)}, in that order, bit 0 leftmost.`
      : `No result is measured into a bit, so main gives the state of the qubits: ${listed(registers)}, qubit 0 leftmost.`,
    'Qiskit prints the other way round.',
  ];
}
