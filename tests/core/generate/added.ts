import { KETS, NARROW, widthOf } from './declarations.ts';
import type { Maker } from './draws.ts';
import type { Scope, Terms } from './terms.ts';

/** More ways to write what the methods of `Terms` with the same names write. */
interface AddedTerms {
  base(bases: string[], depth: number, scope: Scope): Maker[];
  flat(width: number, depth: number, scope: Scope): Maker[];
  function(from: number, to: number, depth: number, scope: Scope): Maker[];
}

/** Templates, patterns and steps. */
export function addedTerms(terms: Terms): AddedTerms {
  return {
    base: (bases, depth, scope) => [
      terms.has('patterns') &&
        (() => {
          const inner = terms.bases(terms.draws.upTo(3));
          const [names, within] = pattern(terms, inner, scope);
          const value = terms.base(inner, depth - 1, scope);
          return `(let ${names} = ${value} in ${terms.base(bases, depth - 1, within)})`;
        }),
      terms.has('steps') &&
        !terms.setting.pure &&
        bases.every((basis) => basis === bases[0]) &&
        (() => `(${chain(terms, widthOf(...bases), depth, scope)} ; measure ${bases[0]})`),
    ],
    flat: (width, depth, scope) => [
      ...(terms.has('patterns') ? splits(terms, width, depth, scope) : []),
      terms.has('steps') && (() => `(${chain(terms, width, depth, scope)})`),
      terms.has('steps') && (() => `(${chain(terms, width, depth, scope)})`),
      ...usable(terms, width).map(
        ({ name, from }) =>
          () =>
            `(${name} ${terms.flat(from, depth - 1, scope)})`,
      ),
    ],
    function: (from, to, depth, scope) => {
      const patterned = (bases: string[], type: string): string => {
        const [names, within] = pattern(terms, bases, scope, 2);
        return `(\\${names}:${type}. ${terms.flat(to, depth, within)})`;
      };
      const templated = terms.has('templates') && !scope.linear;
      return [
        terms.has('patterns') &&
          from > 1 &&
          (() => {
            const bases = [...terms.bases(1), ...terms.bases(from - 1)];
            return patterned(bases, bases.join(' * '));
          }),
        terms.has('patterns') &&
          from > 1 &&
          !scope.linear &&
          (() => patterned(bits(from), `S(B^${from})`)),
        templated && (() => template(terms, from, to, depth)),
        templated && (() => template(terms, from, to, depth)),
        ...usable(terms, to).map((fn) => !scope.linear && fn.from === from && (() => fn.name)),
      ];
    },
  };
}

function bits(width: number): string[] {
  return Array<string>(width).fill('B');
}

/** The functions among the template's names that give that many qubits. */
function usable({ setting }: Terms, to: number) {
  return setting.functions.filter((fn) => fn.to === to && (fn.pure || !setting.pure));
}

/** Names for the atoms, of which the last takes the rest, and the scope that has them. */
function pattern(terms: Terms, bases: string[], scope: Scope, least = 1): [string, Scope] {
  const count = Math.max(least, terms.draws.upTo(bases.length));
  const bound = bases.slice(0, count).map((basis, at) => ({
    name: terms.draws.name('n'),
    bases: at === count - 1 ? bases.slice(at) : [basis],
  }));
  const names = bound.map(({ name }) => name).join(', ');
  return [count > 1 ? `(${names})` : names, { ...scope, base: [...scope.base, ...bound] }];
}

function splits(terms: Terms, width: number, depth: number, scope: Scope): Maker[] {
  const { draws } = terms;
  const [left, right] = terms.split(scope);
  const [inner, plain] = [draws.upTo(2), { base: scope.base }];
  const superposed = (of: number, within: Scope) =>
    `(${terms.flat(of, depth - 1, within)} : S(B^${of}))`;
  const [bit, rest, basis] = [draws.name('n'), draws.name('s'), terms.basis(2)];
  const body = (base: Scope['base']) =>
    terms.flat(width, depth - 1, {
      base: [...scope.base, ...base],
      linear: { name: rest, width: inner },
    });
  const withBit = () => body([{ name: bit, bases: [basis] }]);
  const whole = widthOf(basis) + inner;
  return [
    () => `(let ${rest} = ${superposed(inner, scope)} in ${body([])})`,
    () => {
      const [names, within] = pattern(terms, bits(inner + 1), right, 2);
      return `(let ${names} = ${superposed(inner + 1, left)} in ${terms.flat(width, depth - 1, within)})`;
    },
    () =>
      draws.oneOf(
        () =>
          `(let (${rest}, ${bit}) = ${superposed(inner, scope)} @ ${terms.base([basis], depth - 1, plain)} in ${withBit()})`,
        () => {
          const bases = [basis, ...terms.bases(inner)];
          const [names, within] = pattern(terms, bases, right, 2);
          return `(let ${names}:${bases.join(' * ')} = ${terms.flat(whole, depth - 1, left)} in ${terms.flat(width, depth - 1, within)})`;
        },
        terms.shape.knownLimit &&
          (() =>
            `(let (${bit}, ${rest}):${basis} * S(B^${inner}) = ${superposed(whole, scope)} in ${withBit()})`),
      ),
    !terms.setting.pure &&
      (() =>
        `(let (${bit}, ${rest}) = ${terms.measured(widthOf(basis), basis, whole, depth, scope)} in ${withBit()})`),
  ];
}

/** A chain without its brackets, of a type below `S(Bⁿ)`. */
function chain(terms: Terms, width: number, depth: number, scope: Scope): string {
  const { draws } = terms;
  const measures = !terms.setting.pure;
  const plain = { base: scope.base };
  const start = Math.min(4, width + draws.upTo(2) - 1);
  const steps = Array.from({ length: draws.upTo(2) }, () => step(terms, start, depth - 1, plain));
  const call = () => terms.function(start, width, depth - 2, plain);
  const keep = () => `keep ${draws.shuffled(start).slice(0, width).join(' ')}`;
  if (start !== width || draws.chance(0.3))
    steps.push(draws.oneOf(call, (start === width || (measures && start > width)) && keep));
  return [terms.any(start, depth - 1, scope), ...steps].join(' ; ');
}

/** One that keeps the width. */
function step(terms: Terms, width: number, depth: number, scope: Scope): string {
  const { draws } = terms;
  const qubits = draws.shuffled(width);
  const gate = () => {
    const count = draws.upTo(Math.min(2, width));
    const fn = terms.within({ pure: true }, () => terms.function(count, count, depth - 1, scope));
    const controls = qubits
      .slice(count)
      .filter(() => draws.chance(0.4))
      .map((qubit) =>
        draws.chance(0.4) ? qubit : `${qubit} = |${draws.pick(KETS[draws.pick(NARROW)])}>`,
      );
    return `${fn} on ${qubits.slice(0, count).join(' ')}${controls.length > 0 ? ` if ${controls.join(' and ')}` : ''}`;
  };
  const measure = () => {
    const most = draws.upTo(width);
    const basis = terms.basis(most);
    return `measure ${basis} on ${qubits.slice(0, most - (most % widthOf(basis))).join(' ')}`;
  };
  const reset = () => `reset on ${qubits.slice(0, draws.upTo(width)).join(' ')}`;
  return terms.setting.pure ? gate() : draws.oneOf(gate, gate, gate, measure, measure, reset);
}

/** Defines a template of a scalar and a function, and gives a use of it. */
function template(terms: Terms, from: number, to: number, depth: number): string {
  const { draws } = terms;
  const [name, scalar, bases] = [draws.name('t'), draws.name('a'), terms.bases(draws.upTo(2))];
  const pure = terms.setting.pure || draws.chance(0.5);
  const fn = { name: draws.name('U'), from: widthOf(...bases), to, pure };
  const closed = { base: [] };
  const body = terms.within({ scalars: [scalar], functions: [fn] }, () =>
    terms.lambda(terms.bases(from), closed, (within) =>
      draws.oneOf(
        () => terms.flat(to, depth, within),
        () => `${terms.scalar()} * ${fn.name} ${terms.flat(fn.from, depth - 1, within)}`,
      ),
    ),
  );
  terms.definitions.push(
    `def ${name}[${scalar}, ${fn.name} : ${bases.join(' * ')} => S(B^${to})] = ${body}`,
  );
  const argument = terms.within({ pure }, () =>
    draws.oneOf(
      () => terms.lambda(bases, closed, (within) => terms.flat(to, depth - 1, within)),
      () => {
        const linear = { name: draws.name('s'), width: fn.from };
        return `\\${linear.name}:S(B^${fn.from}). ${terms.flat(to, depth - 1, { base: [], linear })}`;
      },
    ),
  );
  return `${name}[${terms.scalar()}, ${argument}]`;
}
