import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { EditorState } from '@codemirror/state';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CLI } from '../../../build/paths.ts';
import { fileBytes } from '../../../core/formats/text-file.ts';
import { decode, previewEncodings } from '../../../main/storage/decode.ts';
import { Files } from '../../../main/storage/files.ts';
import { cli, json } from '../cli/built.ts';
import { scratchFolder } from '../scratch.ts';

/** The last character in GBK, and in Shift JIS, ends in the byte of a backslash. */
const COMMENTS = [
  ['windows-1251', 'кубит', 'eaf3e1e8f2'],
  ['gbk', '量子比特乗', 'c1bfd7d3b1c8ccd8815c'],
  ['cp949', '양자똠', 'bee7c0da8c63'],
  ['shift_jis', '量子表', '97ca8e71955c'],
];

function withComment(before: string, hex: string, after: string) {
  return Buffer.concat([Buffer.from(before), Buffer.from(hex, 'hex'), Buffer.from(after)]);
}

describe.each(COMMENTS)('a comment in %s', (encoding, words, hex) => {
  const document = withComment('|1>\r\n-- ', hex, '\r\n');

  it('is read in that encoding once it is chosen, and is never passed off as certain', () => {
    const text = `|1>\n-- ${words}\n`;
    expect(decode('a.lsx', document, encoding)).toEqual({
      name: 'a.lsx',
      text,
      lineEnding: '\r\n',
    });
    expect(previewEncodings('a.lsx', document)).toContainEqual(
      expect.objectContaining({ encoding, sample: `-- ${words}` }),
    );
    let guessed;
    try {
      guessed = decode('a.lsx', document).guessed;
    } catch (thrown) {
      return expect(`${thrown}`).toContain('line 2. Choose its encoding');
    }
    expect(guessed).toBe(true);
  });

  it('does not stop a circuit from running', () => {
    const code = '\r\nOPENQASM 2.0;\r\ninclude "qelib1.inc";\r\nqreg q[2]; // ⟩\r\nx q[1];';
    const report = json(['run', '-', '--ascii'], withComment('// ', hex, code));
    expect(report).toMatchObject({ status: 0, outcomes: [{ probability: 1, term: '|01>' }] });
  });
});

it('takes --encoding on every command that reads a file, and names it when it is needed', () => {
  const document = withComment('def ', COMMENTS[0][2], ' = |1>\ndef main = |0>');
  expect(cli(['check', '-', '--encoding', 'cp1251'], document).stdout).toContain('кубит : B');
  expect(cli(['check', '-'], document)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/on line 1\. .*--encoding/),
  });
  for (const command of ['open', 'run', 'trace', 'export', 'import']) {
    const { stderr } = cli([command, '-', '--encoding', 'utf-8'], document);
    expect(stderr, command).toContain('is not in utf-8, on line 1');
  }
  expect(cli(['run', '-', '--encoding', 'base64'], '').stderr).toContain('must name an encoding');
});

it('keeps to a chosen encoding until the file is saved as UTF-8', async () => {
  const folder = scratchFolder();
  const files = new Files(folder);
  const path = files.name(join(folder, 'a.lsx'), 'windows-1251');
  writeFileSync(path, Buffer.from(COMMENTS[0][2], 'hex'));
  const { text, stamp } = await files.read(path);
  await files.write(path, fileBytes(text, '\n'), stamp);
  expect([readFileSync(path, 'utf8'), (await files.read(path)).text]).toEqual(['кубит', 'кубит']);
});

it('opens whatever the editor can hold, as it was saved', () => {
  const awkward = fc.constantFrom(
    ...'\0\x01\x1b\r\n\ufeff\ufffe\ufffd\x85\u2028 a⟩𝔹',
    '\ud835',
    '\udd39',
  );
  const unit = fc.oneof(
    awkward,
    fc.nat(0xffff).map((code) => String.fromCharCode(code)),
  );
  const endings = fc.constantFrom('\n', '\r\n', '\r');
  const property = fc.property(fc.string({ unit }), endings, (typed, ending) => {
    const text = EditorState.create({ doc: typed }).doc.toString();
    const opened = decode('a.lsx', Buffer.from(fileBytes(text, ending)));
    expect(opened).toEqual({
      name: 'a.lsx',
      text,
      lineEnding: text.includes('\n') ? ending : '\n',
    });
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

it('saves ordinary text as plain UTF-8, and opens a stray control character without a mark', () => {
  expect(Buffer.from(fileBytes('λ\t𝔹\n', '\r\n'))).toEqual(Buffer.from('λ\t𝔹\r\n'));
  for (const text of ['def main = |0⟩ -- \x01\n', 'def main = |0⟩ -- \0\n']) {
    expect(decode('a.lsx', Buffer.from(text)).text).toBe(text);
  }
});

it.runIf(process.platform === 'linux')(
  'keeps the old file of -o when the system cuts a write short',
  () => {
    const folder = scratchFolder();
    const output = join(folder, 'out.lsx');
    writeFileSync(output, 'old');
    const circuit = `OPENQASM 2.0; include "qelib1.inc"; qreg q[2]; ${'h q[0]; cx q[0], q[1];'.repeat(50)}`;
    const command = [process.execPath, CLI, 'import', '-e', circuit, '-o', output];
    const run = spawnSync('sh', ['-c', 'ulimit -f 1; exec "$@"', 'sh', ...command], {
      encoding: 'utf8',
    });
    expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('is unchanged') });
    expect([readFileSync(output, 'utf8'), readdirSync(folder)]).toEqual(['old', ['out.lsx']]);
  },
);
