import type { Shape } from './documents.ts';

const KETS: Record<string, string[]> = {
  B: ['0', '1'],
  X: ['+', '-'],
  Y: ['R', 'L'],
  Z: ['z0', 'z1'],
  W: ['w0', 'w1'],
  T: ['u', 'd'],
};
const BASES = ['B', 'B', 'B', 'X', 'X', 'Y', 'Z', 'W', 'T'];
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

interface Scope {
  /** Variables of base types, with each qubit's basis. */
  base: { name: string; bases: string[] }[];
  /** A variable of type `S(Bⁿ)` that must be used exactly once. */
  linear?: { name: string; width: number };
}

type Maker = false | undefined | (() => string);

const CLOSED: Scope = { base: [] };

/** Writes random terms, each from the type that it must have. */
export class Terms {
  readonly definitions: string[] = [];
  #names = 0;

  constructor(
    private readonly random: () => number,
    private readonly shape: Shape,
  ) {}

  /** Of any qubit type of that width. */
  any(width: number, depth: number, scope = CLOSED): string {
    const cut = this.#upTo(width - 1);
    const [left, right] = this.#split(scope);
    return this.#oneOf(
      () => this.flat(width, depth, scope),
      () => this.flat(width, depth, scope),
      !scope.linear && (() => this.base(this.#bases(width), depth, scope)),
      width > 1 &&
        (() => `(${this.any(cut, depth - 1, left)} @ ${this.any(width - cut, depth - 1, right)})`),
      depth > 0 &&
        !this.shape.linear &&
        (() => this.#measured(this.#upTo(width), this.#pick(BASES), width, depth, scope)),
      depth > 0 &&
        (() => `(${this.#pick(['castl', 'castr'])} ${this.any(width, depth - 1, scope)})`),
      this.shape.knownLimit &&
        width > 2 &&
        (() => {
          const [x, rest] = [this.#name('x'), this.flat(width - 2, depth - 1, left)];
          const type = this.#pick(['B * S(B)', 'S(B) * B', 'S(B) * S(B)']);
          return `((\\${x}:${type}. ${x} @ ${rest}) ${this.flat(2, depth - 1, right)})`;
        }),
    );
  }

  /** Of the base type with these bases. */
  base(bases: string[], depth: number, scope: Scope): string {
    const { length } = bases;
    const part = (of: string[], within = scope) => this.base(of, depth - 1, within);
    const cut = this.#upTo(length - 1);
    const atRandom = () => `(${bases.map((basis) => this.#leaf(basis, scope)).join(' @ ')})`;
    if (depth <= 0) return atRandom();
    const inner = this.#bases(this.#upTo(2));
    return this.#oneOf(
      atRandom,
      length > 1 && (() => `(${part(bases.slice(0, cut))} @ ${part(bases.slice(cut))})`),
      () => `(${part([inner[0]])} ?_${inner[0]} ${part(bases)} : ${part(bases)})`,
      () => `(${this.#lambda(inner, scope, (within) => part(bases, within))} ${part(inner)})`,
      () => `(tl ${part([inner[0], ...bases])})`,
      length === 1 && (() => `(hd ${part([...bases, ...inner])})`),
      bases.every((basis) => basis === 'B') && (() => `(cast ${part(bases)})`),
      !this.shape.linear &&
        bases.every((basis) => basis === bases[0]) &&
        (() => this.#measured(length, bases[0], length, depth, scope)),
      this.#mayFail() && (() => `(error : ${bases.join(' * ')})`),
      length === 1 && this.#mayFail() && (() => `(hd (error : ${bases[0]}^2))`),
    );
  }

  /** Of a type below `S(Bⁿ)`. */
  flat(width: number, depth: number, scope: Scope): string {
    const { linear } = scope;
    if (depth <= 0 && !linear) return this.#literal(width, scope);
    if (depth <= 0 && linear) {
      if (linear.width === width) return linear.name;
      const fn = this.#lambda(this.#bases(linear.width), { base: scope.base }, (within) =>
        this.#literal(width, within),
      );
      return `(${fn} ${linear.name})`;
    }
    const part = (within: Scope, of = width) => this.flat(of, depth - 1, within);
    const [left, right] = this.#split(scope);
    const plain = { base: scope.base };
    const [cut, inner] = [this.#upTo(width - 1), this.#upTo(Math.max(2, width))];
    const applied = () =>
      `(${this.#function(inner, width, depth - 1, left)} ${part(right, inner)})`;
    return this.#oneOf(
      applied,
      applied,
      !linear && (() => this.base(this.#bases(width), depth, scope)),
      () => `(${part(left)} ${this.#pick(['+', '-'])} ${part(right)})`,
      !linear && (() => this.#likeSummands(part(scope))),
      () => `(${this.#pick(SCALARS)} * ${part(scope)})`,
      () => `(cast ${this.any(width, depth - 1, scope)})`,
      width > 1 &&
        (() =>
          `(castl (${this.base(this.#bases(cut), depth - 1, plain)} @ ${part(scope, width - cut)}))`),
      width > 1 &&
        (() =>
          `(castr (${part(scope, cut)} @ ${this.base(this.#bases(width - cut), depth - 1, plain)}))`),
      () => `(${part(left, 1)} ?_${this.#pick(BASES)} ${part(right)} : ${part(right)})`,
      () => {
        const name = this.#name('s');
        const body = part({ base: scope.base, linear: { name, width: inner } });
        return `(let ${name}:S(B^${inner}) = ${part(scope, inner)} in ${body})`;
      },
      !linear &&
        (() => {
          const [x, ket] = [this.#name('q'), this.#pick(['0', '+', 'R', 'z1'])];
          const fn = `(\\${x}:Q|${ket}>. castl (${x} @ ${part(scope)}))`;
          return `((\\y:B^${width + 1}. tl y) (${fn} (${this.#pick(SCALARS)} * |${ket}>)))`;
        }),
      !this.shape.linear &&
        (() =>
          `(castl ${this.#measured(this.#upTo(width), this.#pick(BASES), width, depth, scope)})`),
    );
  }

  /** A function that takes `S(B^from)` to a type below `S(B^to)`. */
  #function(from: number, to: number, depth: number, scope: Scope): string {
    const bases = this.#bases(from);
    const byBase = (within: Scope) =>
      this.#lambda(bases, within, (inside) => this.flat(to, depth, inside));
    const [left, right] = this.#split(scope);
    const byName = (base: Scope['base']) => {
      const name = this.#name('s');
      return `(\\${name}:S(B^${from}). ${this.flat(to, depth, { base, linear: { name, width: from } })})`;
    };
    const outer = this.#bases(1);
    return this.#oneOf(
      () => byBase(scope),
      () => byBase(scope),
      this.#mayFail() && (() => `(error : S(B^${from}) => S(B^${to}))`),
      !scope.linear && (() => byName(scope.base)),
      !scope.linear && (() => this.#defined(this.#pick([byBase(CLOSED), byName([])]))),
      () => `(${byBase(left)} + ${this.#pick(SCALARS)} * ${byBase(right)})`,
      () => `(${this.#pick(SCALARS)} * ${byBase(scope)})`,
      () => `(${this.flat(1, depth - 1, left)} ?_${outer[0]} ${byBase(right)} : ${byBase(right)})`,
      () => `(${this.#lambda(outer, left, byBase)} ${this.flat(1, depth - 1, right)})`,
    );
  }

  #measured(count: number, basis: string, width: number, depth: number, scope: Scope): string {
    return `(measure[${count}, ${basis}] ${this.flat(width, depth - 1, scope)})`;
  }

  #lambda(bases: string[], scope: Scope, body: (scope: Scope) => string): string {
    const name = this.#name('x');
    const within = { ...scope, base: [...scope.base, { name, bases }] };
    return `(\\${name}:${bases.join(' * ')}. ${body(within)})`;
  }

  #defined(term: string): string {
    const name = this.#name('f');
    this.definitions.push(`def ${name} = ${term}`);
    return name;
  }

  #likeSummands(term: string): string {
    const multiple = () => this.#pick(['', `${this.#pick(SCALARS)} * `]) + term;
    return `(${multiple()} + ${multiple()})`;
  }

  #literal(width: number, scope: Scope): string {
    const bases = this.#bases(width);
    const ket = () => this.base(bases, 0, scope);
    if (this.random() < 0.03) return `(zero : S(B^${width}))`;
    return this.random() < 0.6 ? ket() : `(0.6 * ${ket()} + ${this.#pick(SCALARS)} * ${ket()})`;
  }

  /** One qubit of the basis: out of a variable if one has it, else a ket. */
  #leaf(basis: string, { base }: Scope): string {
    const found = base.flatMap(({ name, bases }) =>
      bases.flatMap((other, at) =>
        other === basis ? `(${at + 1 < bases.length ? 'hd ' : ''}${'tl '.repeat(at)}${name})` : [],
      ),
    );
    return found.length > 0 && this.random() < 0.8
      ? this.#pick(found)
      : `|${this.#pick(KETS[basis])}>`;
  }

  /** The linear variable goes to one side. */
  #split(scope: Scope): [Scope, Scope] {
    return this.random() < 0.5 ? [scope, { base: scope.base }] : [{ base: scope.base }, scope];
  }

  #bases(width: number): string[] {
    const first = this.#pick(BASES);
    return Array.from({ length: width }, () => (this.random() < 0.6 ? first : this.#pick(BASES)));
  }

  #mayFail(): boolean {
    return !this.shape.linear && this.random() < 0.12;
  }

  #name(letter: string): string {
    return `${letter}${this.#names++}`;
  }

  #upTo(most: number): number {
    return 1 + Math.floor(this.random() * most);
  }

  #pick<T>(choices: readonly T[]): T {
    return choices[Math.floor(this.random() * choices.length)];
  }

  #oneOf(...makers: Maker[]): string {
    return this.#pick(makers.filter((maker) => !!maker))();
  }
}
