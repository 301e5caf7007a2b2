import { expect } from 'vitest';
import { importQasm } from '../../../../core/formats/qasm/import.ts';
import { load } from '../../../../core/program.ts';
import { runReport } from '../../../../core/reports/run.ts';
import type { Vector } from './reference.ts';

export const HEADER = 'OPENQASM 2.0;\ninclude "qelib1.inc";\n';
export const HEADER_3 = 'OPENQASM 3.0;\ninclude "stdgates.inc";\n';

/** The text of a circuit that must import. */
export function imported(body: string, header = HEADER): string {
  const { text, diagnostics } = importQasm(header + body);
  expect(diagnostics).toEqual([]);
  return text;
}

export function outcomes(text: string) {
  const report = runReport(load(text));
  expect(report.diagnostics).toEqual([]);
  return report.outcomes;
}

export function expectState(body: string, expected: Vector, header = HEADER): void {
  const [{ amplitudes }, ...others] = outcomes(imported(body, header));
  expect(others).toEqual([]);
  for (const bits of Object.keys({ ...amplitudes, ...expected })) {
    const near = (expected[bits] ?? [0, 0]).map((part) => expect.closeTo(part, 10));
    expect(amplitudes[bits] ?? [0, 0], `the amplitude of ${bits}`).toEqual(near);
  }
}

/** Each outcome must also be a base state with no phase. */
export function expectChances(
  body: string,
  expected: Record<string, number>,
  header = HEADER,
): void {
  const found: Record<string, number> = {};
  for (const { probability, amplitudes } of outcomes(imported(body, header))) {
    expect(Object.values(amplitudes)).toEqual([[1, 0]]);
    found[Object.keys(amplitudes)[0]] = probability;
  }
  for (const bits of Object.keys({ ...found, ...expected }))
    expect(found[bits] ?? 0, `the probability of ${bits}`).toBeCloseTo(expected[bits] ?? 0, 10);
}
