// Gates as statements that every reader of their version knows.
import { Halt } from '../../../diagnostic.ts';
import { cached } from '../gates/modifiers.ts';
import { VERSION_3 } from '../gates/libraries.ts';
import { ROUNDING } from '../matrix.ts';
import type { QasmVersion } from '../syntax/ast.ts';
import {
  outputGate,
  underControls,
  type GateBlock,
  type OutputGate,
  type StandardName,
} from './gates.ts';

const { PI } = Math;
/** The gates that version 2 needs for them grow with their cube. */
const MOST_CONTROLS = 32;

const RESERVED =
  `q c pi tau euler sin cos tan exp ln log sqrt arcsin arccos arctan ceiling floor mod pow popcount rotl rotr real imag sizeof
  include qreg creg gate opaque if else measure reset barrier def let for while in break continue end return box extern cal defcal
  input output const readonly mutable qubit bit bool int uint float angle complex array void duration stretch durationof delay
  inv ctrl negctrl true false switch case default pragma nop im dt ns us ms theta`.split(/\s+/);

/** The gates that have a name with one control, and with two. The first `qelib1.inc` has fewer than `stdgates.inc`. */
const CONTROLLED: Record<QasmVersion, readonly (readonly StandardName[])[]> = {
  2: [['x', 'y', 'z', 'h', 'p', 'rz'], ['x']],
  3: [['x', 'y', 'z', 'h', 'p', 'rx', 'ry', 'rz', 'swap'], ['x']],
};
const PHASES: Partial<Record<StandardName, number>> = {
  s: PI / 2,
  sdg: -PI / 2,
  t: PI / 4,
  tdg: -PI / 4,
};

/** Statements, and the global phase that they leave out. */
export interface GateLines {
  readonly lines: string[];
  phase: number;
}

type QubitNames = (qubit: number) => string;

export class GateStatements {
  /** The `gate` definitions that the statements so far need, each after those that it uses. */
  readonly definitions: string[] = [];
  readonly #version: QasmVersion;
  readonly #taken = new Set([...RESERVED, ...VERSION_3.keys()]);
  readonly #blocks = new Map<GateBlock, Map<number, { name: string; phase: number }>>();
  readonly #phases = new Map<number, string>();
  readonly #counts = new Map<string, number>();

  constructor(version: QasmVersion) {
    this.#version = version;
  }

  of(
    gates: readonly OutputGate[],
    names: QubitNames,
    out: GateLines = { lines: [], phase: 0 },
  ): GateLines {
    for (const one of gates) {
      const parts = this.#simpler(one);
      if (parts) this.of(parts, names, out);
      else this.#write(one, names, out);
    }
    return out;
  }

  /** The same gate as several, if it has no statement of its own. */
  #simpler(whole: OutputGate): OutputGate[] | undefined {
    const { gate, angles, targets, controls } = whole;
    const old = this.#version === 2;
    const under = (name: StandardName, ...own: number[]): OutputGate => ({
      ...whole,
      gate: name,
      angles: own,
    });
    const on = (name: StandardName, ...own: number[]): OutputGate =>
      outputGate(name, targets, ...own);
    const last = controls.findLast(({ one }) => one) ?? (old ? undefined : controls.at(-1));
    if (gate === 'gphase' && last) {
      const flip = last.one ? [] : [outputGate('x', [last.qubit])];
      return [
        ...flip,
        {
          gate: 'p',
          angles,
          targets: [last.qubit],
          controls: controls.filter((other) => other !== last),
        },
        ...flip,
      ];
    }
    const flips = controls.filter(({ one }) => !one).map(({ qubit }) => outputGate('x', [qubit]));
    if (flips.length > 0 && (old || typeof gate !== 'string'))
      return [
        ...flips,
        { ...whole, controls: controls.map(({ qubit }) => ({ qubit, one: true })) },
        ...flips,
      ];
    if (typeof gate !== 'string' || gate === 'gphase') return undefined;
    if (old && gate === 'sx') return [on('h'), under('s'), on('h')];
    if (old && gate === 'swap') {
      const [there, back] = [targets, targets.toReversed()].map(([qubit, target]) =>
        underControls([outputGate('x', [target])], [{ qubit, one: true }]),
      );
      return [...back, ...underControls(there, controls), ...back];
    }
    if (controls.length === 0) return undefined;
    // Tools disagree on the phase of U, and a control would show it.
    if (gate === 'u')
      return [under('p', angles[2]), under('ry', angles[0]), under('p', angles[1])].filter(
        (part) => Math.abs(part.angles[0]) > ROUNDING,
      );
    const turn = PHASES[gate];
    if (turn) return [under('p', turn)];
    if (!old || gate === 'p' || CONTROLLED[2][controls.length - 1]?.includes(gate))
      return undefined;
    if (gate === 'x' || gate === 'rx')
      return [on('h'), gate === 'x' ? under('p', PI) : under('rz', ...angles), on('h')];
    if (gate === 'y') return [on('sdg'), under('x'), on('s')];
    if (gate === 'h') return [on('ry', -PI / 4), under('z'), on('ry', PI / 4)];
    if (gate === 'ry') return [on('rx', PI / 2), under('rz', ...angles), on('rx', -PI / 2)];
    return gate === 'z'
      ? [under('p', PI)]
      : [under('p', ...angles), { ...under('gphase', -angles[0] / 2), targets: [] }];
  }

  #write(whole: OutputGate, names: QubitNames, out: GateLines): void {
    const { gate, angles, targets, controls } = whole;
    if (gate === 'gphase') return void (out.phase += angles[0]);
    // The U of version 3 is the palette's, times a phase.
    if (gate === 'u') out.phase -= angles[0] / 2;
    const block = typeof gate === 'string' ? undefined : this.#block(gate, controls.length);
    out.phase += block?.phase ?? 0;
    // Version 3 lets a reader take an angle modulo a turn, which would change the sign of a rotation.
    const inverted = this.#version === 3 && controls.length > 0 && gate !== 'p' && angles[0] < 0;
    const name = block?.name ?? `${inverted ? 'inv @ ' : ''}${this.#standard(whole)}`;
    const texts = angles.map((angle) => angleText(inverted ? -angle : angle));
    const qubits = [...controls.map(({ qubit }) => qubit), ...targets].map(names);
    out.lines.push(
      `${name}${angles.length > 0 ? `(${texts.join(', ')})` : ''} ${qubits.join(', ')};`,
    );
  }

  #standard({ gate, controls }: OutputGate): string {
    const name = gate as StandardName;
    const count = controls.length;
    if (name === 'u') return this.#version === 2 ? 'u3' : 'U';
    if (name === 'p' && this.#version === 2) return this.#phaseGate(count);
    if (controls.every(({ one }) => one) && CONTROLLED[this.#version][count - 1]?.includes(name))
      return 'c'.repeat(count) + name;
    const runs =
      controls
        .map(({ one }) => Number(one))
        .join('')
        .match(/0+|1+/g) ?? [];
    return (
      runs
        .map(
          (run) =>
            `${run[0] === '1' ? '' : 'neg'}ctrl${run.length > 1 ? `(${run.length})` : ''} @ `,
        )
        .join('') + name
    );
  }

  /** A block under controls is a definition of its own, so that no reader has to work out its phase. */
  #block(block: GateBlock, count: number): { name: string; phase: number } {
    return cached(
      cached(this.#blocks, block, () => new Map()),
      count,
      () => {
        const controls = Array.from({ length: count }, (_, at) => ({
          qubit: block.width + at,
          one: true,
        }));
        const qubits = [...controls.map(({ qubit }) => qubit), ...Array(block.width).keys()];
        const names: QubitNames = (qubit) =>
          qubit < block.width ? `q${qubit}` : `c${qubit - block.width}`;
        const { lines, phase } = this.of(underControls(block.body, controls), names);
        const name = this.#fresh(
          count === 0 ? block.name : `c${count > 1 ? count : ''}_${block.name}`,
        );
        this.#define(`${name} ${qubits.map(names).join(', ')}`, lines);
        return { name, phase };
      },
    );
  }

  /** A phase under any number of controls, with no further qubit (Barenco and others, 1995, lemma 7.5). */
  #phaseGate(count: number): string {
    if (count < 2) return count === 0 ? 'u1' : 'cu1';
    if (count > MOST_CONTROLS) {
      const message = `OpenQASM 2 would need too many gates for more than ${MOST_CONTROLS} controls. Export version 3, which has controls of its own.`;
      throw new Halt('limit', message);
    }
    return cached(this.#phases, count, () => {
      const [others, last] = [
        Array.from({ length: count - 1 }, (_, at) => `c${at}`),
        `c${count - 1}`,
      ];
      const flip = notUnder(others, last, 'q0');
      const rest = `${this.#phaseGate(count - 1)}(theta/2) ${others.join(', ')}, q0;`;
      const name = this.#fresh(`c${count}u1`);
      this.#define(`${name}(theta) ${others.join(', ')}, ${last}, q0`, [
        `cu1(theta/2) ${last}, q0;`,
        ...flip,
        `cu1(-theta/2) ${last}, q0;`,
        ...flip,
        rest,
      ]);
      return name;
    });
  }

  #define(head: string, lines: readonly string[]): void {
    this.definitions.push(`gate ${head} {\n${lines.map((line) => `  ${line}\n`).join('')}}`);
  }

  /** Version 2 wants plain letters, and a small one first. */
  #fresh(wanted: string): string {
    const plain = wanted.normalize('NFKD').replace(/\W/g, '');
    const stem =
      /^[a-z]/i.test(plain) && !/^[cq]\d+$/i.test(plain) ? plain.toLowerCase() : `g${plain}`;
    let name = stem;
    while (this.#taken.has(name))
      name = `${stem}_${this.#counts.set(stem, (this.#counts.get(stem) ?? 1) + 1).get(stem)}`;
    this.#taken.add(name);
    return name;
  }
}

/** Toffoli gates that flip `target` under all the controls. They borrow `spare`, and leave it as it was. */
function notUnder(controls: readonly string[], target: string, spare: string): string[] {
  if (controls.length <= 2)
    return [`${'c'.repeat(controls.length)}x ${[...controls, target].join(', ')};`];
  const first = controls.slice(0, Math.ceil(controls.length / 2));
  const half = [
    ...notUnder([...controls.slice(first.length), spare], target, first[0]),
    ...notUnder(first, spare, target),
  ];
  return [...half, ...half];
}

const DENOMINATORS = [3, 5, 6, 12, ...Array.from({ length: 31 }, (_, power) => 2 ** power)].sort(
  (a, b) => a - b,
);

/** A fraction of π where it is one, and else as few digits as rounding allows. */
export function angleText(angle: number): string {
  const noise = 4e-15 * Math.min(Math.max(Math.abs(angle), 1e-3), 4);
  for (const below of DENOMINATORS) {
    const above = Math.round((angle * below) / PI);
    if (Math.abs(above) > 256 || Math.abs(angle - (above * PI) / below) > noise) continue;
    if (above === 0) return '0';
    return `${above === 1 ? '' : above === -1 ? '-' : `${above}*`}pi${below === 1 ? '' : `/${below}`}`;
  }
  const short = Number(angle.toPrecision(13));
  return `${Math.abs(short - angle) <= noise ? short : angle}`.replace(/^(-?\d+)e/, '$1.0e');
}
