import { addedTerms } from './added.ts';
import { KETS, NARROW, WIDE, widthOf } from './declarations.ts';
import type { Form, Shape } from './documents.ts';
import type { Draws } from './draws.ts';

const SCALARS = [
  '1',
  '0',
  '2',
  '(-1)',
  '(-1)',
  'i',
  '0.6',
  '0.8i',
  '(1/sqrt(2))',
  'exp(i*pi/4)',
  '0.37',
];

export interface Scope {
  /** Variables of base types, with each atom's basis. */
  base: { name: string; bases: string[] }[];
  /** A variable of type `S(Bⁿ)` that must be used exactly once. */
  linear?: { name: string; width: number };
}

/** What holds for a whole stretch of a document, whatever its variables. */
export interface Setting {
  /** No measurement and no `↯`. */
  pure: boolean;
  /** The names in the brackets of the template that is being written. */
  scalars: string[];
  functions: { name: string; from: number; to: number; pure: boolean }[];
}

export const CLOSED: Scope = { base: [] };

/** Writes random terms, each from the type that it must have. */
export class Terms {
  readonly definitions: string[] = [];
  setting: Setting;
  readonly #added = addedTerms(this);

  constructor(
    readonly draws: Draws,
    readonly shape: Shape,
  ) {
    this.setting = { pure: shape.linear ?? false, scalars: [], functions: [] };
  }

  has(form: Form): boolean {
    return this.shape.forms?.includes(form) ?? false;
  }

  within(change: Partial<Setting>, write: () => string): string {
    const outer = this.setting;
    this.setting = { ...outer, ...change };
    const text = write();
    this.setting = outer;
    return text;
  }

  /** Of any qubit type of that width. */
  any(width: number, depth: number, scope = CLOSED): string {
    const cut = this.draws.upTo(width - 1);
    const [left, right] = this.split(scope);
    return this.draws.oneOf(
      () => this.flat(width, depth, scope),
      () => this.flat(width, depth, scope),
      !scope.linear && (() => this.base(this.bases(width), depth, scope)),
      width > 1 &&
        (() => `(${this.any(cut, depth - 1, left)} @ ${this.any(width - cut, depth - 1, right)})`),
      depth > 0 && !this.setting.pure && (() => this.#partlyMeasured(width, depth, scope)),
      depth > 0 &&
        (() => `(${this.draws.pick(['castl', 'castr'])} ${this.any(width, depth - 1, scope)})`),
      this.shape.knownLimit &&
        width > 2 &&
        (() => {
          const [x, rest] = [this.draws.name('x'), this.flat(width - 2, depth - 1, left)];
          const type = this.draws.pick(['B * S(B)', 'S(B) * B', 'S(B) * S(B)']);
          return `((\\${x}:${type}. ${x} @ ${rest}) ${this.flat(2, depth - 1, right)})`;
        }),
    );
  }

  /** Of the base type with these bases. */
  base(bases: string[], depth: number, scope: Scope): string {
    const [{ length }, width] = [bases, widthOf(...bases)];
    const part = (of: string[], within = scope) => this.base(of, depth - 1, within);
    const cut = this.draws.upTo(length - 1);
    const atRandom = () => `(${bases.map((basis) => this.#leaf(basis, scope)).join(' @ ')})`;
    if (depth <= 0) return atRandom();
    const inner = this.bases(this.draws.upTo(2));
    return this.draws.oneOf(
      atRandom,
      length > 1 && (() => `(${part(bases.slice(0, cut))} @ ${part(bases.slice(cut))})`),
      () => this.#conditional(part([inner[0]]), inner[0], () => part(bases)),
      () => `(${this.lambda(inner, scope, (within) => part(bases, within))} ${part(inner)})`,
      () => `(tl ${part([inner[0], ...bases])})`,
      length === 1 && (() => `(hd ${part([...bases, ...inner])})`),
      bases.every((basis) => basis === 'B') && (() => `(cast ${part(bases)})`),
      !this.setting.pure &&
        bases.every((basis) => basis === bases[0]) &&
        (() => this.measured(width, bases[0], width, depth, scope)),
      this.#mayFail() && (() => `(error : ${bases.join(' * ')})`),
      length === 1 && this.#mayFail() && (() => `(hd (error : ${bases[0]}^2))`),
      ...this.#added.base(bases, depth, scope),
    );
  }

  /** Of a type below `S(Bⁿ)`. */
  flat(width: number, depth: number, scope: Scope): string {
    const { linear } = scope;
    if (depth <= 0 && !linear) return this.#literal(width, scope);
    if (depth <= 0 && linear) {
      if (linear.width === width) return linear.name;
      const fn = this.lambda(this.bases(linear.width), { base: scope.base }, (within) =>
        this.#literal(width, within),
      );
      return `(${fn} ${linear.name})`;
    }
    const part = (within: Scope, of = width) => this.flat(of, depth - 1, within);
    const [left, right] = this.split(scope);
    const plain = { base: scope.base };
    const [cut, inner] = [this.draws.upTo(width - 1), this.draws.upTo(Math.max(2, width))];
    const applied = () => `(${this.function(inner, width, depth - 1, left)} ${part(right, inner)})`;
    return this.draws.oneOf(
      applied,
      applied,
      !linear && (() => this.#joinable(this.bases(width), depth, scope)),
      () => `(${part(left)} ${this.draws.pick(['+', '-'])} ${part(right)})`,
      !linear && (() => this.#likeSummands(part(scope))),
      () => `(${this.scalar()} * ${part(scope)})`,
      () => `(cast ${this.any(width, depth - 1, scope)})`,
      width > 1 &&
        (() =>
          `(castl (${this.base(this.bases(cut), depth - 1, plain)} @ ${part(scope, width - cut)}))`),
      width > 1 &&
        (() =>
          `(castr (${part(scope, cut)} @ ${this.base(this.bases(width - cut), depth - 1, plain)}))`),
      () => `(${part(left, 1)} ?_${this.draws.pick(NARROW)} ${part(right)} : ${part(right)})`,
      this.has('wide') &&
        (() => {
          const basis = this.draws.pick(WIDE);
          return this.#conditional(part(left, widthOf(basis)), basis, () =>
            this.flat(width, depth - 2, right),
          );
        }),
      () => {
        const name = this.draws.name('s');
        const body = part({ base: scope.base, linear: { name, width: inner } });
        return `(let ${name}:S(B^${inner}) = ${part(scope, inner)} in ${body})`;
      },
      !linear &&
        (() => {
          const [x, ket] = [this.draws.name('q'), this.draws.pick(['0', '+', 'R', 'z1'])];
          const fn = `(\\${x}:Q|${ket}>. castl (${x} @ ${part(scope)}))`;
          return `((\\y:B^${width + 1}. tl y) (${fn} (${this.scalar()} * |${ket}>)))`;
        }),
      !this.setting.pure && (() => `(castl ${this.#partlyMeasured(width, depth, scope)})`),
      ...this.#added.flat(width, depth, scope),
    );
  }

  /** A function that takes `S(B^from)` to a type below `S(B^to)`. */
  function(from: number, to: number, depth: number, scope: Scope): string {
    const bases = this.bases(from);
    const byBase = (within: Scope) =>
      this.lambda(bases, within, (inside) => this.flat(to, depth, inside));
    const [left, right] = this.split(scope);
    const byName = (base: Scope['base']) => {
      const name = this.draws.name('s');
      return `(\\${name}:S(B^${from}). ${this.flat(to, depth, { base, linear: { name, width: from } })})`;
    };
    const outer = this.bases(1);
    return this.draws.oneOf(
      () => byBase(scope),
      () => byBase(scope),
      this.#mayFail() && (() => `(error : S(B^${from}) => S(B^${to}))`),
      !scope.linear && (() => byName(scope.base)),
      !scope.linear && (() => this.#defined(() => this.draws.pick([byBase(CLOSED), byName([])]))),
      () => `(${byBase(left)} + ${this.scalar()} * ${byBase(right)})`,
      () => `(${this.scalar()} * ${byBase(scope)})`,
      () => `(${this.flat(1, depth - 1, left)} ?_${outer[0]} ${byBase(right)} : ${byBase(right)})`,
      () => `(${this.lambda(outer, left, byBase)} ${this.flat(1, depth - 1, right)})`,
      ...this.#added.function(from, to, depth, scope),
    );
  }

  measured(count: number, basis: string, width: number, depth: number, scope: Scope): string {
    return `(measure[${count}, ${basis}] ${this.flat(width, depth - 1, scope)})`;
  }

  lambda(bases: string[], scope: Scope, body: (scope: Scope) => string): string {
    const name = this.draws.name('x');
    const within = { ...scope, base: [...scope.base, { name, bases }] };
    return `(\\${name}:${bases.join(' * ')}. ${body(within)})`;
  }

  scalar(): string {
    const parameters = this.has('parameters') ? ['half', 'mixed', 'exp(i*turn)'] : [];
    const formals = this.setting.scalars.flatMap((name) => [
      name,
      `(1 - ${name})`,
      `exp(i*abs(${name}))`,
    ]);
    return this.draws.pick([...SCALARS, ...parameters, ...formals, ...formals]);
  }

  /** A basis of at most `width` qubits. */
  basis(width: number): string {
    const wide = this.has('wide') ? WIDE.filter((basis) => widthOf(basis) <= width) : [];
    return this.draws.pick([...NARROW, ...wide]);
  }

  #partlyMeasured(width: number, depth: number, scope: Scope): string {
    const most = this.draws.upTo(width);
    const basis = this.basis(most);
    return this.measured(most - (most % widthOf(basis)), basis, width, depth, scope);
  }

  #conditional(test: string, basis: string, branch: () => string): string {
    return `(${test} ?_${basis} ${KETS[basis].map(branch).join(' : ')})`;
  }

  #defined(write: () => string): string {
    const term = this.within({ scalars: [], functions: [] }, write);
    const name = this.draws.name('f');
    this.definitions.push(`def ${name} = ${term}`);
    return name;
  }

  /** A base term whose join with any other branch is below `S(Bⁿ)`. A wide atom would give `S(B × B) × B`. */
  #joinable(bases: string[], depth: number, scope: Scope): string {
    const [term, width] = [this.base(bases, depth, scope), widthOf(...bases)];
    return bases.length > 1 && bases.length < width ? `(${term} : S(B^${width}))` : term;
  }

  #likeSummands(term: string): string {
    const multiple = () => this.draws.pick(['', `${this.scalar()} * `]) + term;
    return `(${multiple()} + ${multiple()})`;
  }

  #literal(width: number, scope: Scope): string {
    const bases = this.bases(width);
    const ket = () => this.#joinable(bases, 0, scope);
    if (this.draws.chance(0.03)) return `(zero : S(B^${width}))`;
    return this.draws.chance(0.6) ? ket() : `(0.6 * ${ket()} + ${this.scalar()} * ${ket()})`;
  }

  /** One atom of the basis: out of a variable if one has it, else a ket. */
  #leaf(basis: string, { base }: Scope): string {
    const found = base.flatMap(({ name, bases }) =>
      bases.flatMap((other, at) =>
        other === basis ? `(${at + 1 < bases.length ? 'hd ' : ''}${'tl '.repeat(at)}${name})` : [],
      ),
    );
    return found.length > 0 && this.draws.chance(0.8)
      ? this.draws.pick(found)
      : `|${this.draws.pick(KETS[basis])}>`;
  }

  /** The linear variable goes to one side. */
  split(scope: Scope): [Scope, Scope] {
    return this.draws.chance(0.5) ? [scope, { base: scope.base }] : [{ base: scope.base }, scope];
  }

  /** Atoms that fill that width. */
  bases(width: number): string[] {
    const first = this.basis(width);
    const found: string[] = [];
    for (let left = width; left > 0; left = width - widthOf(...found))
      found.push(this.draws.chance(0.6) && widthOf(first) <= left ? first : this.basis(left));
    return found;
  }

  #mayFail(): boolean {
    return !this.setting.pure && this.draws.chance(0.12);
  }
}
