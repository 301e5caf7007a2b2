// Runs the fenced blocks of README.md and docs/:
// - `lsx` checks without errors, and `lsx error=CODE` is refused with that code;
// - in `console`, each `$ lambda-sx …` prints the lines after it, where a line of `…` skips any;
// - `js` runs against the built package, and each `console.log(…); // text` prints that text.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CLI, PROJECT } from '../../build/paths.ts';
import { load } from '../../core/program.ts';

const FENCE = /^```(\w*) ?(.*)\n([^]*?)^```$/gm;
const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(PROJECT, 'docs')).map((name) => `docs/${name}`),
];

const read = (page: string) => readFileSync(join(PROJECT, page), 'utf8');
const node = (...args: string[]) =>
  spawnSync(process.execPath, args, { cwd: PROJECT, encoding: 'utf8' });

/** The words of a command line, with quotes taken off as a shell would. */
function words(line: string) {
  return Array.from(line.matchAll(/'([^']*)'|"([^"]*)"|(\S+)/g), (word) =>
    word.slice(1).find((text) => text !== undefined),
  ) as string[];
}

function expectLines(printed: string, shown: string) {
  const tidy = (text: string) => `${text.replace(/[ \r]+$/gm, '').trim()}\n`;
  const parts = tidy(shown).split(/^…\n/m);
  if (parts.length === 1) return expect(tidy(printed)).toBe(tidy(shown));
  const literal = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  expect(tidy(printed)).toMatch(new RegExp(`^${parts.map(literal).join('(?:.*\\n)*?')}$`));
}

const RUNNERS: Record<string, ((code: string, info: string) => void) | undefined> = {
  lsx(code, info) {
    const { diagnostics } = load(code);
    const refusal = /error=(\w+)/.exec(info)?.[1];
    if (refusal) expect(diagnostics[0]?.code).toBe(refusal);
    else expect(diagnostics).toEqual([]);
  },
  console(code) {
    const [before, ...runs] = code.split(/^\$ /m);
    expect(before).toBe('');
    for (const [line, ...shown] of runs.map((run) => run.split('\n'))) {
      const [command, ...args] = words(line);
      expect(command).toBe('lambda-sx');
      const { stdout, stderr } = node(CLI, ...args);
      expectLines(stdout + stderr, shown.join('\n'));
    }
  },
  js(code) {
    const { status, stdout, stderr } = node('--input-type=module', '--eval', code);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    const shown = Array.from(code.matchAll(/console\.log\(.*\); \/\/ (.*)/g), ([, text]) => text);
    if (shown.length > 0) expectLines(stdout, shown.join('\n'));
  },
};

function anchorsOf(page: string) {
  return Array.from(read(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

describe.each(PAGES.filter((page) => page.endsWith('.md')))('%s', (page) => {
  const text = read(page);

  for (const { 1: language, 2: info, 3: code, index } of text.matchAll(FENCE)) {
    const run = RUNNERS[language];
    const line = text.slice(0, index).split('\n').length;
    if (run) it(`has a true ${language} sample on line ${line}`, () => run(code, info));
  }

  it('links only to files and headings that exist', () => {
    const prose = text.replace(FENCE, '').replace(/`[^`\n]*`/g, '');
    const links = Array.from(prose.matchAll(/\]\((?!\w+:)([^)\s]+)\)/g), ([, link]) => link);
    const broken = links.filter((link) => {
      const [path, anchor] = link.split('#');
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(join(PROJECT, target)) || (anchor && !anchorsOf(target).includes(anchor));
    });
    expect(broken).toEqual([]);
  });
});
