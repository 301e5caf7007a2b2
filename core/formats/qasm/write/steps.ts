// The text of a chain's steps.
import { printScalar } from '../../../syntax/print-scalar.ts';
import { mapScalarLeaves, type ScalarExpr } from '../../../syntax/scalar.ts';
import type { GateUse, ImportedGate } from '../gates/gate.ts';
import type { BitControl } from '../matrix.ts';
import type { WiredStep } from './wiring.ts';

/** A gate as a step shows it: by the name of a library gate, or as one that the import defines. */
export interface AimedGate {
  readonly gate: string | Exclude<ImportedGate, { kind: 'primitive' }>;
  readonly on: readonly number[];
  readonly controls: readonly BitControl[];
}

/** What the document calls things. */
export interface NameLookup {
  gate(gate: AimedGate['gate']): string;
  scalar(leaf: ScalarExpr): ScalarExpr;
}

const WITH_CONTROLS: Partial<Record<string, readonly string[]>> = {
  NOT: ['CNOT', 'Toffoli'],
  Z: ['CZ'],
};

export function shownGate(use: GateUse, tests: readonly BitControl[]): AimedGate['gate'] {
  const { gate, controls } = use;
  if (gate.kind !== 'primitive') return gate;
  return controls.length + tests.length === 0 ? gate.name : aimed(use, tests).gate;
}

function aimed({ gate, targets, controls }: GateUse, tests: readonly BitControl[]): AimedGate {
  const all = tests.length > 0 ? [...controls, ...tests] : controls;
  if (gate.kind !== 'primitive') return { gate, on: targets, controls: all };
  if (gate.name === 'GlobalPhase') {
    // Under controls it is a phase of the last of them.
    const last = all.findLast(({ one }) => one) ?? all.at(-1);
    const name = last ? (last.one ? 'Phase' : 'PhaseOfZero') : gate.name;
    return {
      gate: name,
      on: [last?.qubit ?? 0],
      controls: all.filter((control) => control !== last),
    };
  }
  const whole =
    controls.length > 0 &&
    controls.every(({ one }) => one) &&
    WITH_CONTROLS[gate.name]?.[controls.length - 1];
  if (!whole) return { gate: gate.name, on: targets, controls: all };
  return { gate: whole, on: [...controls.map(({ qubit }) => qubit), ...targets], controls: tests };
}

export function scalarText(expr: ScalarExpr, names: NameLookup): string {
  return expr.kind === 'number'
    ? expr.text
    : printScalar(mapScalarLeaves(expr, names.scalar), 'symbols');
}

/** One step a line, each with its comments. */
export function stepsText(steps: readonly WiredStep[], names: NameLookup): string {
  // The uses that a circuit repeats are one object.
  const known = new Map<GateUse, string>();
  const lines = steps.map((step) => {
    const plain = step.kind === 'gate' && step.tests.length === 0 && !step.heading && !step.remark;
    const found = plain && known.get(step.use);
    if (found) return found;
    const heading = step.heading ? commentText(step.heading, '  ') : '';
    const remark = step.remark ? `  ${commentText([step.remark]).trimEnd()}` : '';
    const line = `\n${heading}  ; ${stepText(step, names)}${remark}`;
    if (plain) known.set(step.use, line);
    return line;
  });
  return lines.join('');
}

function stepText(step: WiredStep, names: NameLookup): string {
  if (step.kind !== 'gate')
    return step.wires.length === 0
      ? step.kind
      : `${step.kind}${step.kind === 'keep' ? '' : ' on'}${numbers(step.wires)}`;
  const { angles } = step.use;
  const { gate, on, controls } = aimed(step.use, step.tests);
  const args =
    angles.length > 0 ? `[${angles.map(({ expr }) => scalarText(expr, names)).join(', ')}]` : '';
  let text = `${names.gate(gate)}${args} on${numbers(on)}`;
  for (const [at, { qubit, one }] of controls.entries())
    text += ` ${at === 0 ? 'if' : 'and'} ${qubit + 1}${one ? '' : ' = |0⟩'}`;
  return text;
}

function numbers(wires: readonly number[]): string {
  let text = '';
  for (const wire of wires) text += ` ${wire + 1}`;
  return text;
}

/** Whole lines. Nothing in them can end the comment, or be taken for the names of the wires. */
export function commentText(lines: readonly string[], indent = ''): string {
  const safe = (line: string): string =>
    line
      .replace(/[\p{Cc}\u2028\u2029]/gu, ' ')
      .replace(/^(\S*\s*qubits):/, '$1 :')
      .replace(/^(?=\S)/, ' ');
  return lines.map((line) => `${`${indent}--${safe(line)}`.trimEnd()}\n`).join('');
}
