import { describe, expect, test } from 'vitest';
import { load } from '../../core/program.ts';
import { runReport } from '../../core/reports/run.ts';
import { traceReport } from '../../core/reports/trace.ts';
import { byRules, expectSameOutcomes, type Plain } from '../core/vectors.ts';
import calculus from './cases.json';
import extensions from './extensions.json';
import reading from './reading.json';

interface Case {
  group: string;
  name: string;
  source: string;
  rejected?: string;
  outcomes?: Plain[];
  has?: string[];
  lacks?: string[];
  warns?: string[];
  quiet?: boolean;
  /** The source may be refused instead, by a message that holds one of these. */
  says?: string[];
}

const CASES = [...calculus, ...reading, ...extensions] as Case[];

const errorsIn = <D extends { severity: string }>({ diagnostics }: { diagnostics: readonly D[] }) =>
  diagnostics.filter(({ severity }) => severity === 'error');

const codesWith = (source: string, type: string) =>
  errorsIn(load(`${source}\ndef probe : ${type} = main\n`)).map(({ code }) => code);

describe.each(CASES)('$group: $name', (given) => {
  const { source, rejected, outcomes, has, lacks, warns, quiet, says } = given;
  if (says) {
    test('is read, or the message says what to write', () => {
      const report = runReport(load(source));
      const [first] = errorsIn(report);
      if (first)
        expect(
          says.some((text) => first.message.includes(text)),
          first.message,
        ).toBe(true);
      else expectSameOutcomes(report.outcomes, outcomes!);
    });
    return;
  }

  if (!outcomes) {
    test(`is refused with ${rejected}`, () => {
      const report = runReport(load(source));
      expect(report.diagnostics[0]).toMatchObject({ severity: 'error', code: rejected });
      expect(report.outcomes).toEqual([]);
    });
    return;
  }

  test('has its types', () => {
    const { type } = runReport(load(source));
    for (const accepted of [...(has ?? []), type!]) expect(codesWith(source, accepted)).toEqual([]);
    for (const refused of lacks ?? []) expect(codesWith(source, refused)).toEqual(['type']);
  });

  test('reduces to its outcomes step by step', () => {
    expectSameOutcomes(byRules(load(source)), outcomes);
  });

  test('evaluates to its outcomes, each once', () => {
    const report = runReport(load(source));
    expectSameOutcomes(report.outcomes, outcomes);
    expect(report.outcomes).toHaveLength(outcomes.length);
  });

  if (warns || quiet) {
    test.each([runReport, traceReport])(`%o warns of ${warns ?? 'nothing'}`, (report) => {
      const codes = report(load(source)).diagnostics.map(({ code }) => code);
      expect(codes).toEqual(warns ? expect.arrayContaining(warns) : []);
    });
  }

  test('shows each state as a term that means it', () => {
    for (const outcome of runReport(load(source)).outcomes) {
      if (outcome.kind !== 'state') continue;
      const shown = byRules(load(`${source}\ndef shown = ${outcome.term}`), 'shown');
      expectSameOutcomes(shown, [{ ...outcome, probability: 1 }]);
    }
  });
});
