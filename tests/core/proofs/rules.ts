// For each typing rule, whether a step's term and types are an instance of it.
import type { Program } from '../../../core/program.ts';
import type { ChainStep, Definition, Term, TypeExpr } from '../../../core/syntax/ast.ts';
import type { TypingRule } from '../../../core/types/catalog.ts';
import {
  below,
  fn,
  isBaseRow,
  isRow,
  isSpan,
  S,
  same,
  widthOf,
  type Row,
  type Tree,
} from './types.ts';

export interface Inspected {
  term: Term;
  step: ChainStep;
  type: Tree;
  premises: Tree[];
  context: { name: string; type: Tree }[];
  /** The types that the last premise gives the names that the term binds. */
  bound: Row[];
  /** The definition that the term stands in. */
  home: Definition;
  program: Program;
  read: (text: string) => Tree;
  written: (type: TypeExpr) => Tree;
  isProved: (name: string, type: Tree) => boolean;
}

type Check = (step: Inspected) => boolean;

const on =
  <Kind extends Term['kind']>(
    kind: Kind,
    check: (step: Inspected & { term: Term & { kind: Kind } }) => boolean,
  ): Check =>
  (step) =>
    step.term?.kind === kind && check(step as never);

/** For a step, `from` and `to` are the two sides of its type. */
const onStep =
  <Kind extends ChainStep['kind']>(
    kind: Kind,
    check: (step: Inspected & { step: ChainStep & { kind: Kind } }, from: Row, to: Tree) => boolean,
  ): Check =>
  (one) => {
    const { step, type } = one;
    if (step?.kind !== kind || isRow(type) || type.spanned) return false;
    const controls = step.kind === 'gate' ? step.controls.map(({ qubit }) => qubit) : [];
    const qubits = [...(('on' in step && step.on) || []), ...controls];
    const aimed =
      new Set(qubits).size === qubits.length &&
      qubits.every((q) => q >= 1 && q <= widthOf(type.from));
    return aimed && check(one as never, type.from, type.to);
  };

const bits = ({ read }: Inspected, width: number): Row => read(`B^${width}`) as Row;
const inside = (type: Tree): Row =>
  isRow(type) && isSpan(type) && 'span' in type[0] ? type[0].span : [];

/** The paper names a rule for `B`, for `X` and for the other bases; we add one for the wide. */
function family({ program }: Inspected, basis: string): string {
  if (basis === 'B' || basis === 'X') return basis;
  return program.bases.table.basis(basis).width > 1 ? 'wide' : 'Bi';
}

const ket = (kind: string, index?: number): Check =>
  on('ket', (step) => {
    const { table } = step.program.bases;
    const own = table.ket(step.term.label);
    const placed = index === undefined || table.basis(own.basis).kets[index] === own;
    return family(step, own.basis) === kind && placed && same(step.type, step.read(own.basis));
  });

const conditional = (kind: string): Check =>
  on('if', (step) => {
    const { term, premises, type, read, program } = step;
    return (
      family(step, term.basis.text) === kind &&
      premises.length === program.bases.table.basis(term.basis.text).kets.length &&
      premises.every((branch) => same(type, fn(read(term.basis.text) as Row, branch)))
    );
  });

const measurement = (kind: string): Check =>
  on('measure', (step) => {
    const { term, premises, type, read, program } = step;
    const state = inside(premises[0]);
    const [width, times] = [
      widthOf(state),
      term.count / program.bases.table.basis(term.basis.text).width,
    ];
    const rest = term.count < width ? ` × S(B^${width - term.count})` : '';
    return (
      family(step, term.basis.text) === kind &&
      same(state, bits(step, width)) &&
      term.count > 0 &&
      term.count <= width &&
      same(type, read(`${term.basis.text}^${times}${rest}`))
    );
  });

/** From `S(Ψ × S(Φ))` to `S(Ψ × Φ)`, or the same from the other end. */
const sidedCast = (side: 'left' | 'right'): Check =>
  on('cast', ({ term, premises, type }) => {
    const row = inside(premises[0]);
    const at = side === 'left' ? row.length - 1 : 0;
    const opened = row.at(at);
    if (term.side !== side || row.length < 2 || !opened || !('span' in opened)) return false;
    return same(type, S(row.toSpliced(at, 1, ...opened.span)));
  });

const basisCast = (kind: string, result: string): Check =>
  on('cast', (step) => {
    const bases = step.program.bases.table.all.filter(({ name }) => family(step, name) === kind);
    return (
      bases.some(({ name }) => same(step.premises[0], step.read(name))) &&
      same(step.type, step.read(result))
    );
  });

const projection = (kind: 'head' | 'tail'): Check =>
  on(
    kind,
    ({ premises: [list], type }) =>
      isRow(list) &&
      isBaseRow(list) &&
      list.length > 1 &&
      same(type, kind === 'head' ? [list[0]] : list.slice(1)),
  );

/** Each name but the last takes one factor. */
const areParts = (bound: Row[], whole: Tree): boolean =>
  bound.slice(0, -1).every((part) => part.length === 1) && same(bound.flat(), whole);

const areBits = (step: Inspected, whole: Tree): boolean =>
  isRow(whole) && areParts(step.bound, bits(step, widthOf(whole)));

const asWritten = ({ term, bound, written }: Inspected): boolean =>
  !('type' in term && term.type) || same(written(term.type), bound.flat());

function cited(name: string, { type, program, written, isProved }: Inspected): boolean {
  const declared = program.document.definitions.find((one) => one.name.text === name)?.type;
  return (!declared || same(written(declared), type)) && isProved(name, type);
}

const keepsWidth = (step: Inspected, from: Row, to: Tree): boolean =>
  same(to, S(bits(step, widthOf(from))));

// prettier-ignore
export const RULES: Record<TypingRule, Check> = {
  Ax: on('var', ({ term, context: [only], type }) => only.name === term.name && same(only.type, type)),
  arrow_I: on('lambda', (step) => asWritten(step) && same(step.type, fn(step.bound[0], step.premises[0]))),
  arrow_E: on('apply', ({ premises: [f, arg], type }) => isRow(arg) && same(f, fn(arg, type))),
  arrow_ES: on('apply', ({ premises: [f, arg], type }) => !isRow(f) && f.spanned && same(arg, S(f.from)) && same(type, S(f.to))),
  let: on('let', (step) => asWritten(step) && same(step.premises[0], step.bound[0]) && same(step.type, step.premises[1])),
  let_S: on('let', (step) => asWritten(step) && same(step.premises[0], S(step.bound[0])) && same(step.type, S(step.premises[1]))),
  def: on('ref', (step) => cited(step.term.name, step)),

  ket_0: ket('B', 0), ket_1: ket('B', 1), 'ket_+': ket('X', 0), 'ket_-': ket('X', 1),
  ket_up: ket('Bi', 0), ket_down: ket('Bi', 1), ket_wide: ket('wide'),
  ket_Q: on('ket', ({ term, type, read }) => same(type, read(`Q|${term.label}⟩`))),
  If: conditional('B'), If_X: conditional('X'), If_Bi: conditional('Bi'), If_wide: conditional('wide'),

  zero: on('zero', ({ type }) => isSpan(type)),
  'S_I^+': on('sum', ({ premises, type }) => premises.every((one) => same(one, premises[0])) && same(type, S(premises[0]))),
  'S_I^alpha': on('scale', ({ premises: [body], type }) => same(type, S(body))),
  e: on('error', () => true),
  hole: on('hole', () => true),
  S_E: measurement('B'), S_E_X: measurement('X'), S_E_Bi: measurement('Bi'), S_E_wide: measurement('wide'),

  times_I: on('tensor', ({ premises, type }) => premises.every(isRow) && same(type, premises.flat())),
  times_Er: projection('head'), times_El: projection('tail'),
  cast_l: sidedCast('left'), cast_r: sidedCast('right'),
  cast_B: basisCast('B', 'B'), cast_X: basisCast('X', 'S(B)'), cast_Bi: basisCast('Bi', 'S(B)'),
  cast: on('cast', (step) => {
    const [body] = step.premises;
    const single = isRow(body) && (isSpan(body) ? inside(body) : body).length === 1;
    return isRow(body) && (step.term.side === 'all' || single) && keepsWidth(step, body, step.type);
  }),
  cast_base: on('cast', (step) => step.term.side === 'all' && same(step.type, step.premises[0]) && same(step.type, bits(step, widthOf(step.type as Row)))),

  sub: ({ premises: [own], type }) => below(own, type),
  W: ({ premises: [own], type }) => same(own, type),
  // A derivation names C beside the rule whose premises share a variable, never as a step.
  C: () => false,
  ascription: on('ascribe', ({ term, premises: [body], type, written }) => same(type, written(term.type)) && same(type, body)),

  split: on('split', (step) => asWritten(step) && areParts(step.bound, step.premises[0]) && same(step.type, step.premises[1])),
  split_S: on('split', (step) => asWritten(step) && areParts(step.bound, step.bound.flat()) && same(step.premises[0], S(step.bound.flat())) && same(step.type, S(step.premises[1]))),
  split_cast: on('split', (step) => areBits(step, step.premises[0]) && same(step.type, S(step.premises[1]))),
  split_I: on('splitLambda', (step) => areParts(step.bound, step.written(step.term.type)) && same(step.type, fn(step.bound.flat(), step.premises[0]))),
  split_I_cast: on('splitLambda', (step) => {
    const whole = step.written(step.term.type) as Row;
    return areBits(step, whole) && same(step.type, fn(whole, S(step.premises[0])));
  }),

  template: on('instance', (step) => {
    const { formals } = step.program.document.definitions.find((one) => one.name.text === step.term.name)!;
    const declared = formals.flatMap(({ type }) => (type ? [step.written(type)] : []));
    return cited(step.term.name, step) && JSON.stringify(declared) === JSON.stringify(step.premises);
  }),
  formal: on('formal', ({ term, home, type, written }) => same(type, written(home.formals[term.index].type!))),

  chain: on('chain', ({ premises: [input, ...steps], type }) =>
    steps.every((step, at) => {
      const before = at === 0 ? input : (steps[at - 1] as { to: Tree }).to;
      return !isRow(step) && !step.spanned && same(step.from, before) && (at < steps.length - 1 || same(step.to, type));
    })),
  step_gate: onStep('gate', (one, from, to) => {
    const [gate] = one.premises;
    const { length } = one.step.on;
    return !isRow(gate) && below(bits(one, length), S(gate.from)) && isRow(gate.to) && widthOf(gate.to) === length && keepsWidth(one, from, to);
  }),
  step_measure: onStep('measure', keepsWidth),
  step_measure_all: onStep('measure', ({ step, program, read }, from, to) => {
    const width = widthOf(from);
    const inOrder = !step.on || (step.on.length === width && step.on.every((qubit, at) => qubit === at + 1));
    return inOrder && same(to, read(`${step.basis.text}^${width / program.bases.table.basis(step.basis.text).width}`));
  }),
  step_reset: onStep('reset', keepsWidth),
  step_keep: onStep('keep', (one, _, to) => same(to, S(bits(one, one.step.on.length)))),
  step_call: onStep('call', ({ premises: [f], type }) => same(f, type)),
  step_call_S: onStep('call', ({ premises: [f] }, from, to) => !isRow(f) && f.spanned && same(from, S(f.from)) && same(to, S(f.to))),
  step_call_cast: onStep('call', (one, from, to) => same(one.premises[0], fn(S(bits(one, widthOf(from))) as Row, to))),
};
