import { Halt } from '../../diagnostic.ts';
import { LIMITS } from '../../limits.ts';
import { superscript } from '../../syntax/tokens.ts';
import { TOO_WIDE } from './circuit.ts';
import type { Gates } from './gates.ts';
import { libraryGate } from './library.ts';
import { sequence } from './sequence.ts';
import type { Sheet } from './sheet.ts';
import { argument, baseType, type Wires } from './wires.ts';

/** By bit: the wire that gives it, if any does. */
type Result = readonly (number | undefined)[];

interface Writers {
  readonly wires: Wires;
  readonly gates: Gates;
  readonly sheet: Sheet;
}

/** Qubits that are measured and dropped at once. Equal branches merge between two such steps. */
const DISCARDED = 4;
/** How many unread qubits are summed away. Fewer are cheap to measure, and more could underflow. */
const SUMMED = { least: 9, most: 256 };

/** The term that gives the classical bits of `state`, as a base state with no phase. */
export function readout(state: string, result: Result, writers: Writers): string {
  const read = new Set(result);
  const unread = [...writers.wires.names.keys()].filter((wire) => !read.has(wire));
  const summed = unread.length >= SUMMED.least && unread.length <= SUMMED.most;
  const steps = (summed ? summingAway : measuringAway)(result, unread, writers);
  const bits = steps.reduce((inner, step) => `${step} ${argument(inner)}`, state);
  return `π${superscript(result.length)} ${bits}`;
}

/** A qubit can only be dropped in a known basis, so the unread ones are measured too. */
function measuringAway(result: Result, unread: number[], { wires, sheet }: Writers): string[] {
  const sources = [...unread, ...result.map((wire) => wire ?? '|0⟩')];
  if (sources.length > LIMITS.width) throw new Halt('limit', TOO_WIDE);
  const steps: string[] = [];
  if (sources.length > wires.width || sources.some((source, at) => source !== at)) {
    const arrange = sheet.define('steps', 'arrange', () => ({
      name: 'arrange',
      comment: `The classical bits, in order${unread.length > 0 ? ', behind the qubits that give none' : ''}.`,
      body: wires.byBase(wires.tensor(sources)),
    }));
    steps.push(arrange);
  }
  for (let left = unread.length; left > 0; left -= DISCARDED)
    steps.push(discard(Math.min(left, DISCARDED), left + result.length, sheet));
  return steps;
}

/**
 * Measuring many unread qubits would make a branch for each of their base states. But once the bits
 * are measured, dropping the rest by base only scales each branch by the sum of its amplitudes, and
 * the last `π` undoes that. The sum must not be 0, so each unread qubit first gets a phase of its own,
 * which a circuit can cancel only by knowing it. It would then give `↯`, never a wrong probability.
 */
function summingAway(result: Result, unread: number[], writers: Writers): string[] {
  const { wires, gates, sheet } = writers;
  const read = [...new Set(result)].filter((wire) => wire !== undefined);
  const places = new Map(read.map((wire, at) => [wire, at]));
  const phases = unread.map((wire, at) => gates.step(libraryGate('p'), [oddAngle(at)], [wire]));
  const define = (name: string, comment: string, body: string): string =>
    sheet.define('steps', name, () => ({ name, comment, body }));
  const front = wires.byBase(wires.tensor([...read, ...unread]));
  const bits = wires.tensor(result.map((wire) => places.get(wire ?? -1) ?? '|0⟩'));
  return [
    define(
      'dephase',
      'Phases on the qubits that give no bit. They change no probability, and keep the amplitudes\nthat keep_bits adds up from cancelling.',
      sequence(phases, 'dephase', wires.stateType, sheet),
    ),
    define(
      'collapse',
      'The qubits that give a bit go to the front, and are measured.',
      `λx:${wires.stateType}. ⇑ π${superscript(read.length)} (${front}) x`,
    ),
    define(
      'keep_bits',
      'Dropping the others only scales the bits, and the last measurement undoes that.',
      wires.byBase(bits),
    ),
  ];
}

/** No small multiples of these add up to a multiple of π, and nobody types them. */
function oddAngle(index: number): number {
  return Number((1.7 + Math.sin(1 + index ** 2)).toFixed(12));
}

/** The name of a function that measures the first `count` of `width` qubits, and drops them. */
export function discard(count: number, width: number, sheet: Sheet): string {
  if (width > LIMITS.width) throw new Halt('limit', TOO_WIDE);
  const type = baseType(width);
  return sheet.define('steps', `discard ${count} ${width}`, () => ({
    name: `discard_${count}_of_${width}`,
    body: `λx:S(${type}). let y:${type} = ⇑ π${superscript(count)} x in ${'tl '.repeat(count)}y`,
  }));
}
