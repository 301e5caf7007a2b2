import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { CLI } from '../../build/paths.ts';
import { exportReport, type ExportOptions } from '../../core/formats/export.ts';
import * as api from '../../core/index.ts';
import { load } from '../../core/program.ts';
import { DOCUMENTS, expectKept, recorded, sourceOf } from './answers.ts';

interface RecordedCall {
  readonly document: string;
  readonly call: 'check' | 'run' | 'sample' | 'trace';
  readonly options: api.SampleReportOptions;
  readonly answer: unknown;
}

interface RecordedExport {
  readonly document: string;
  readonly options: ExportOptions;
  readonly content: unknown;
}

interface RecordedCommand {
  readonly args: string[];
  readonly status: number;
  readonly output: unknown;
}

function read(text: string | null): unknown {
  return text?.startsWith('{') ? JSON.parse(text) : text;
}

describe('the API answers as version 0.1.0 did', () => {
  const calls = ['api.jsonl', 'traces.jsonl.br'].flatMap((name) => recorded<RecordedCall>(name));
  test.each(calls)('$call $document $options', ({ document, call, options, answer }) => {
    expectKept(read(JSON.stringify(api[call](sourceOf(document), options))), answer);
  });
});

describe('exports are as version 0.1.0 wrote them', () => {
  const exports = recorded<RecordedExport>('exports.jsonl.br');
  test.each(exports)('$document $options', ({ document, options, content }) => {
    const program = load(sourceOf(document).replaceAll('\r\n', '\n'));
    expectKept(read(exportReport(program, options).content), content);
  });
});

describe('the built command answers as version 0.1.0 did', () => {
  test.each(recorded<RecordedCommand>('commands.jsonl'))('$args', ({ args, status, output }) => {
    const now = spawnSync(process.execPath, [CLI, ...args], { cwd: DOCUMENTS, encoding: 'utf8' });
    expectKept({ status: now.status, output: read(now.stdout) }, { status, output });
  });
});

test('the comparison allows more fields and warnings, and nothing else', () => {
  const outcome = { probability: 0.5, term: '|0⟩', amplitudes: { 0: [1, 0] } };
  const released = { outcomes: [outcome], diagnostics: [] };
  const warning = { severity: 'warning', code: 'later' };
  expectKept({ outcomes: [{ ...outcome, more: 1 }], diagnostics: [warning] }, released);
  for (const change of [
    { outcomes: [] },
    { outcomes: [{ ...outcome, probability: 0.500001 }] },
    { outcomes: [{ ...outcome, term: '|1⟩' }] },
    { outcomes: [{ ...outcome, amplitudes: { 0: [1, 0], 1: [1, 0] } }] },
    { diagnostics: [{ ...warning, severity: 'error' }] },
    { diagnostics: undefined },
  ])
    expect(() => expectKept({ ...released, ...change }, released)).toThrow();
});
