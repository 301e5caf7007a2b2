import { describe, expect, test } from 'vitest';
import { load } from '../../core/program.ts';
import { runReport } from '../../core/reports/run.ts';
import { byRules, expectSameOutcomes, type Plain } from '../core/vectors.ts';
import cases from './cases.json';

interface Case {
  group: string;
  name: string;
  source: string;
  rejected?: string;
  outcomes?: Plain[];
  has?: string[];
  lacks?: string[];
}

const codesWith = (source: string, type: string) =>
  load(`${source}\ndef probe : ${type} = main\n`).diagnostics.map(({ code }) => code);

describe.each(cases as Case[])('$group: $name', ({ source, rejected, outcomes, has, lacks }) => {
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

  test('shows each state as a term that means it', () => {
    for (const outcome of runReport(load(source)).outcomes) {
      if (outcome.kind !== 'state') continue;
      const shown = byRules(load(`${source}\ndef shown = ${outcome.term}`), 'shown');
      expectSameOutcomes(shown, [{ ...outcome, probability: 1 }]);
    }
  });
});
