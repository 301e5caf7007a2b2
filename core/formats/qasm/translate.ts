import { Halt } from '../../diagnostic.ts';
import { LIMITS } from '../../limits.ts';
import type { Span } from '../../syntax/ast.ts';
import { QasmError, TOO_WIDE, type Circuit, type Operation } from './circuit.ts';
import { Conditions } from './conditions.ts';
import { Gates } from './gates.ts';
import { Measurements } from './measurements.ts';
import { planOf, type Plan } from './plan.ts';
import { readout } from './readout.ts';
import { sequence, type Step } from './sequence.ts';
import { Sheet } from './sheet.ts';
import { Wires } from './wires.ts';

/** Registers named in the head comment. */
const LISTED = 12;

/** The circuit as a Lambda-SX document. */
export function translate(circuit: Circuit): string {
  const plan = planOf(circuit);
  const sheet = new Sheet();
  const wires = new Wires(plan.wires, sheet);
  const conditions = new Conditions(plan.stored, wires, sheet);
  const gates = new Gates(wires, sheet);
  const measurements = new Measurements(wires, gates, sheet);

  function stepOf(operation: Operation, test: string | undefined): Step {
    switch (operation.kind) {
      case 'gate': {
        const angles = operation.angles.map((angle) => angle([]));
        return gates.step(operation.gate, angles, operation.qubits, test);
      }
      case 'reset':
        return { name: measurements.reset(operation.qubit, test) };
      case 'measure': {
        const readings = operation.readings.map(({ qubit, bit }) => ({
          qubit,
          bit: plan.stored.get(bit) ?? bit,
        }));
        return { name: measurements.measure(readings, test) };
      }
    }
  }

  const steps = plan.operations.flatMap((operation) =>
    at(operation.span, () => {
      if (wires.width > LIMITS.width) throw new Halt('limit', TOO_WIDE);
      const test = conditions.test(operation.condition);
      return test === false ? [] : [stepOf(operation, test === true ? undefined : test)];
    }),
  );
  const main = at(circuit.operations.at(-1)?.span ?? { from: 0, to: 0 }, () => {
    const name = sheet.define('circuit', 'circuit', () => ({
      name: 'circuit',
      body: sequence(steps, 'circuit', wires.stateType, sheet),
    }));
    const state = `${name} |${'0'.repeat(wires.width)}⟩`;
    return plan.result ? readout(state, plan.result, { wires, gates, sheet }) : state;
  });
  return `${headComment(circuit, plan)}\ndef main = ${main}\n\n${sheet.text()}`;
}

/** Gives a limit that is met while writing its place in the file. */
function at<Result>(span: Span, write: () => Result): Result {
  try {
    return write();
  } catch (thrown) {
    const unplaced = thrown instanceof Halt && !(thrown instanceof QasmError);
    throw unplaced ? new QasmError(thrown.code, thrown.message, span) : thrown;
  }
}

function headComment({ registers }: Circuit, { result, stored }: Plan): string {
  const [qubits, bits] = [true, false].map((quantum) => {
    const own = registers.filter((register) => register.quantum === quantum);
    const listed = own.slice(0, LISTED).map(({ name, size }) => `${name.slice(0, 80)}[${size}]`);
    return listed.join(', ') + (own.length > LISTED ? ' and more' : '');
  });
  const lines = [
    'Imported from OpenQASM 2.',
    result
      ? `main gives the classical bits as a base state: ${bits}, in that order, bit 0 leftmost.`
      : `Nothing is measured, so main gives the state of the qubits: ${qubits}, qubit 0 leftmost.`,
    'Qiskit prints the other way round.',
    ...(result
      ? [
          `The circuit runs on ${qubits}${stored.size > 0 ? ', then the bits that it writes on the way' : ''}.`,
        ]
      : []),
  ];
  return lines.map((line) => `-- ${line}\n`).join('');
}
