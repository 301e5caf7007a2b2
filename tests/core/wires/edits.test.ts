import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applyChanges } from '../../../core/edit/edit.ts';
import { run } from '../../../core/index.ts';
import type { Term } from '../../../core/syntax/ast.ts';
import { mapChildren } from '../../../core/syntax/kinds.ts';
import { printTerm } from '../../../core/syntax/printer.ts';
import { walk } from '../../../core/syntax/walk.ts';
import { circuitOf, type WireCircuit } from '../../../core/wires/circuit.ts';
import { dropOffWires, dropOnWires, type WirePayload } from '../../../core/wires/drop.ts';
import { addWire, removeWire, retypeInput, setInputKet } from '../../../core/wires/input-edits.ts';
import { layoutWires } from '../../../core/wires/layout.ts';
import {
  deleteSteps,
  extractSteps,
  insertStep,
  moveSteps,
  only,
  retypeStep,
} from '../../../core/wires/step-edits.ts';
import { partAt, pathTo } from '../../../core/wires/subject.ts';
import { after, stepsOf, wired } from './circuits.ts';

const RESET = { kind: 'reset', fn: '', on: [2] } as const;
const BELL =
  'basis Bell = { |a⟩ = (|00⟩ + |11⟩)/√2, |b⟩ = (|00⟩ − |11⟩)/√2, |c⟩ = (|01⟩ + |10⟩)/√2, |d⟩ = (|01⟩ − |10⟩)/√2 }\n';

const gate = (name: string, width: number): WirePayload => ({
  kind: 'function',
  name,
  use: '',
  library: true,
  width,
});

/** Drops at the end of a wire, or on a column. */
function dropped(
  text: string,
  payload: WirePayload,
  qubit: number,
  column?: number,
  copy = false,
): string {
  return after(text, (circuit) => {
    const over = column === undefined ? undefined : layoutWires(circuit).columns[column];
    const place = { qubit, gap: over?.end ?? circuit.operations.length, column: over };
    return dropOnWires(circuit, payload, place, copy).edit;
  });
}

function outcomes(text: string): unknown {
  const { outcomes: found, diagnostics } = run(text);
  expect(diagnostics).toEqual([]);
  return found.map(({ term, probability }) => [term, probability.toFixed(9)]).sort();
}

describe('drops', () => {
  it('build GHZ, and bring in the gates', () => {
    let text = dropped('|000⟩', gate('H', 1), 1);
    text = dropped(text, gate('CNOT', 2), 1);
    text = dropped(text, gate('CNOT', 2), 2);
    expect(outcomes(text)).toEqual(outcomes('(|000⟩ + |111⟩)/√2'));
    text = dropped(text, { kind: 'measure', basis: 'X', width: 1 }, 2);
    expect(text.split('\n')[0]).toBe(
      'def main = |000⟩ ; H on 1 ; CNOT on 1 2 ; CNOT on 2 3 ; measure X on 2',
    );
  });

  const START = '|000⟩ ; f on 1 2 ; g on 1 if 3 = |+⟩ ; keep 3 1';
  it.each<[string, WirePayload, number, number, string[]]>([
    ['a step in a free cell joins the column', { kind: 'reset' }, 3, 0, ['f on 1 2', 'reset on 3']],
    ['a control', { kind: 'control', label: '0' }, 3, 0, ['f on 1 2 if 3 = |0⟩']],
    ['a leg', { kind: 'leg', index: 0, at: 1 }, 3, 0, ['f on 1 3']],
    ['a leg on its fellow', { kind: 'leg', index: 0, at: 1 }, 1, 0, ['f on 2 1']],
    [
      'a step, as far down as it can go',
      { kind: 'steps', run: only(0), held: 1 },
      3,
      0,
      ['f on 2 3'],
    ],
    [
      'a control, to another gate',
      { kind: 'ownControl', index: 1, at: 0 },
      3,
      0,
      ['f on 1 2 if 3 = |+⟩', 'g on 1'],
    ],
  ])('%s', (_, payload, qubit, column, first) => {
    expect(stepsOf(dropped(START, payload, qubit, column)).slice(0, first.length)).toEqual(first);
  });

  it('count the wires that are left after keep', () => {
    expect(stepsOf(dropped(START, { kind: 'discard' }, 1)).at(-1)).toBe('keep 2');
    expect(() => dropped(START, gate('CNOT', 2), 2)).toThrow('the last is qubit 2');
  });

  it('say why they are refused', () => {
    const control = { kind: 'control', label: '1' } as const;
    expect(() => dropped(START, control, 2, 0)).toThrow('f acts on qubit 2');
    expect(() => dropped(START, control, 1, 2)).toThrow('Only a gate');
    expect(() => dropped('|0⟩', gate('CNOT', 2), 1)).toThrow('Add a qubit first');
  });

  it('off the wires take a control, a qubit of a list, or a whole gate', () => {
    const off = (kind: 'leg' | 'ownControl', index: number): string =>
      after(START, (circuit) => dropOffWires(circuit, { kind, index, at: 0 }).edit);
    expect(off('ownControl', 1)).toBe('|000⟩ ; f on 1 2 ; g on 1 ; keep 3 1');
    expect(off('leg', 2)).toBe('|000⟩ ; f on 1 2 ; g on 1 if 3 = |+⟩ ; keep 1');
    expect(off('leg', 0)).toBe('|000⟩ ; g on 1 if 3 = |+⟩ ; keep 3 1');
  });
});

describe('the text of a chain', () => {
  it.each([
    ['λq:B^2. q', 'λq:B^2. q ; reset on 2'],
    ['c ? a · let x:B = y in x', '(c ? a · let x:B = y in x) ; reset on 2'],
    ['|00⟩\n  ; H on 1 -- one\n', '|00⟩\n  ; H on 1 -- one\n  ; reset on 2\n'],
    ['|00⟩ ;\r\n  H on 1 -- one\r\n', '|00⟩ ;\r\n  H on 1 ; -- one\r\n  reset on 2\r\n'],
  ])('takes a last step in its own manner: %j', (before, expected) => {
    expect(after(before, (circuit) => insertStep(circuit, circuit.operations.length, RESET))).toBe(
      expected,
    );
  });

  it('is bracketed where it starts inside another term', () => {
    const { source, term } = wired('f |00⟩');
    const inner = circuitOf(source, term.kind === 'apply' ? term.arg : term, () => undefined);
    expect(applyChanges(source.text, insertStep(inner, 0, RESET).changes)).toBe(
      'f (|00⟩ ; reset on 2)',
    );
  });

  it('can start after any part of a term, and leaves the rest as it was', () => {
    const { source, definition } = wired(
      'def main = let (a, b) = π¹ ⇑(|01⟩ − i|1+⟩/2) in ((a ? f (b) · (λx:B. −x) |0⟩) : S(B)) ⊗ R[π] hd b',
    );
    const unchained = (term: Term): Term =>
      term.kind === 'chain' ? term.input : mapChildren(term, unchained);
    for (const term of walk(definition.body)) {
      const part = partAt(definition.body, pathTo(definition.body, term) ?? []) ?? term;
      const { changes } = insertStep(
        circuitOf(source, part, () => undefined),
        0,
        RESET,
      );
      const edited = wired(applyChanges(source.text, changes));
      expect(printTerm(unchained(edited.definition.body))).toBe(printTerm(definition.body));
      expect(printTerm(edited.input)).toBe(printTerm(part));
    }
  });

  it('changes one digit for one leg', () => {
    const circuit = wired('|000⟩ ; CNOT on 1 2');
    const { edit } = dropOnWires(circuit, { kind: 'leg', index: 0, at: 1 }, { qubit: 3, gap: 1 });
    expect(edit.changes).toEqual([{ from: 18, to: 19, insert: '3' }]);
  });

  it('moves a remark with its step, and leaves a heading', () => {
    const text = '|00⟩\n  -- head\n  ; a on 1 -- of a\n  ; b on 2\n';
    expect(after(text, (circuit) => moveSteps(circuit, only(0), 2, false))).toBe(
      '|00⟩\n  -- head\n  ; b on 2\n  ; a on 1 -- of a\n',
    );
  });

  const JOINTS = [
    ' ; ',
    ';',
    '\n  ; ',
    ' ;\n  ',
    ' --#\n  ; ',
    ' ; --#\n  ',
    '\n  --#\n  ; ',
    ' ;\n  --#\n\n  ',
  ];
  const joint = fc.constantFrom(...JOINTS);
  const chains = fc
    .tuple(
      fc.oneof(
        fc.array(joint, { minLength: 1, maxLength: 6 }),
        fc
          .tuple(joint, fc.integer({ min: 1, max: 6 }))
          .map(([one, count]) => Array<string>(count).fill(one)),
      ),
      fc.constantFrom(['', ''], ['', ' --#\n'], ['f (', ')'], ['', '\ndef k = |0⟩\n']),
      fc.constantFrom('\n', '\r\n'),
    )
    .map(([joints, [open, close], newline]) => {
      let count = 0;
      const steps = joints.map((before, at) => `${before}g${at} on 1`).join('');
      return `def main = ${open}|00⟩${steps}${close}`
        .replaceAll('#', () => ` note; ${count++}`)
        .replaceAll('\n', newline);
    });

  it('has the intended steps and all its comments after any edit', () => {
    const comments = (text: string): unknown => text.match(/-- note; \d+/g)?.sort();
    const verbs = fc.constantFrom('insert', 'delete', 'move', 'copy');
    const property = fc.property(
      chains,
      verbs,
      fc.nat(),
      fc.nat(),
      fc.nat(),
      (text, verb, a, b, c) => {
        const steps = stepsOf(text);
        const [first, last] = [a % steps.length, b % steps.length].sort();
        const gap = c % (steps.length + 1);
        const taken = steps.slice(first, last + 1);
        const rest = (from: number, to?: number): string[] =>
          steps.slice(from, to).filter((step) => !taken.includes(step));
        const expected = {
          insert: steps.toSpliced(gap, 0, 'reset on 2'),
          delete: rest(0),
          move: [...rest(0, gap), ...taken, ...rest(gap)],
          copy: steps.toSpliced(gap, 0, ...taken),
        }[verb];
        const circuit = wired(text);
        const { changes } =
          verb === 'insert'
            ? insertStep(circuit, gap, RESET)
            : verb === 'delete'
              ? deleteSteps(circuit, { first, last })
              : moveSteps(circuit, { first, last }, gap, verb === 'copy');
        expect(changes.filter(({ from }, at) => from < (changes[at - 1]?.to ?? 0))).toEqual([]);
        const edited = applyChanges(text, changes);
        expect(stepsOf(edited)).toEqual(expected);
        expect(comments(edited)).toEqual(comments(text));
      },
    );
    fc.assert(property, { seed: 14, numRuns: 2000 });
  });

  it('takes typed steps, but nothing that would swallow the next', () => {
    const retyped = (typed: string): string =>
      after('def main = |0⟩ ; a on 1 ; b on 1', (circuit) => retypeStep(circuit, 0, typed));
    expect(stepsOf(retyped('Z on 1 ; measure'))).toEqual(['Z on 1', 'measure', 'b on 1']);
    expect(retyped('Z on 1')).toContain('def Z');
    expect(() => retyped('Z on 1 -- why')).toThrow('comments');
    expect(() => retyped('Z on')).toThrow('qubit');
  });
});

describe('the input', () => {
  it.each<[string, (circuit: WireCircuit) => ReturnType<typeof addWire>, string]>([
    ['|000⟩ ; reset on 1', (circuit) => setInputKet(circuit, 2, '+'), '|0+0⟩ ; reset on 1'],
    ['|0⟩ ⊗ |0⟩', addWire, '|0⟩ ⊗ |0⟩ ⊗ |0⟩'],
    ['|0⟩ + |1⟩ ; reset on 1', addWire, '(|0⟩ + |1⟩) ⊗ |0⟩ ; reset on 1'],
    [
      '|000⟩',
      (circuit) => retypeInput(circuit, circuit.inputs[0], '0.6|0⟩ + 0.8|1⟩'),
      '(0.6|0⟩ + 0.8|1⟩) ⊗ |00⟩',
    ],
    [
      `${BELL}def main = |100⟩`,
      (circuit) => setInputKet(circuit, 2, 'a'),
      `${BELL}def main = |1⟩ ⊗ |a⟩`,
    ],
    [`${BELL}def main = |a⟩`, (circuit) => setInputKet(circuit, 2, '1'), `${BELL}def main = |01⟩`],
    [
      '-- qubits: a, b, c\ndef main = |01+⟩ ; f on 2 ; g on 3 if 1 ; measure on 2 3 ; keep 3 2 1 ; h on 3 ; h on 2',
      (circuit) => removeWire(circuit, 2),
      '-- qubits: a, c\ndef main = |0+⟩ ; g on 2 if 1 ; measure on 2 ; keep 2 1 ; h on 2',
    ],
  ])('%j', (before, edit, expected) => {
    expect(after(before, edit)).toBe(expected);
  });

  it('keeps a wire that cannot go alone', () => {
    expect(() => removeWire(wired('|00⟩ + |11⟩'), 1)).toThrow('is a part of');
    expect(() => removeWire(wired('|00⟩ ; f'), 1)).toThrow('f takes every qubit');
    expect(() => removeWire(wired('|00⟩ ; keep 1'), 1)).toThrow('the only one');
  });
});

describe('a run made a definition', () => {
  const text = `def main = |0+0⟩ ; H on 3 ; N on 1 if 3 ; measure X on 1 ; keep 3 2
def H = λx:B. x ? |−⟩ · |+⟩\ndef N = λx:B. x ? |0⟩ · |1⟩\n`;

  it.each([
    [0, 1, 'part on 1 3', 'λq:B^2. q ; H on 2 ; N on 1 if 2'],
    [1, 3, 'part', 'λq:S(B^3). q ; N on 1 if 3 ; measure X on 1 ; keep 3 2'],
  ])('keeps the outcomes: steps %i to %i', (first, last, use, body) => {
    const edited = after(text, (circuit) => extractSteps(circuit, { first, last }, 'part'));
    expect(stepsOf(edited)[first]).toBe(use);
    expect(edited).toContain(`def part = ${body}\n`);
    expect(outcomes(edited)).toEqual(outcomes(text));
  });

  it('is refused if it uses a name that is bound around it', () => {
    const inner = wired('def main[θ] = |0⟩ ; Rz[θ] on 1');
    expect(() => extractSteps(inner, only(0), 'part')).toThrow('only inside main');
  });
});
