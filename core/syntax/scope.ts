// What the parser must know of names: which are scalars, and how many branches a conditional has.
import { SCALAR_FUNCTIONS } from '../numbers/scalar.ts';
import type { Definition, Document, Formal, ParameterDeclaration } from './ast.ts';
import type { ScalarFunctionName } from './scalar.ts';
import { startsParameter, type Token } from './tokens.ts';

export interface ParseScope {
  /** The parameters that are declared by here, and not hidden. */
  readonly parameters: ReadonlyMap<string, ParameterDeclaration>;
  readonly formals: readonly Formal[];
  /** The names of all definitions and parameters. `e` and `tan` are scalars only if not among them. */
  readonly taken: ReadonlySet<string>;
  /** The number of kets of each declared basis. */
  readonly ketCounts: ReadonlyMap<string, number>;
}

export const EMPTY_SCOPE: ParseScope = {
  parameters: new Map(),
  formals: [],
  taken: new Set(),
  ketCounts: new Map(),
};

/**
 * The scope for reading a term that will stand in `document`: in `declaration` if one is given, and
 * under binders of the names `bound`.
 */
export function scopeAt(
  document: Document,
  declaration?: Pick<Definition, 'span'> & Partial<Pick<Definition, 'formals'>>,
  bound: readonly string[] = [],
): ParseScope {
  const start = declaration?.span.from ?? Infinity;
  const visible = document.parameters.filter(
    ({ name, span }) => span.from < start && !bound.includes(name.text),
  );
  const declared = [...document.definitions, ...document.parameters].map(({ name }) => name.text);
  return {
    parameters: new Map(visible.map((parameter) => [parameter.name.text, parameter])),
    // A hidden formal keeps its place, since a use holds its index.
    formals: (declaration?.formals ?? []).map((formal) =>
      bound.includes(formal.name.text) ? { name: { text: '' } } : formal,
    ),
    taken: new Set([...declared, ...bound]),
    ketCounts: new Map(document.bases.map(({ name, kets }) => [name.text, kets.length])),
  };
}

/** What a whole text declares, found before it is parsed. */
export function declaredIn(tokens: readonly Token[]): Pick<ParseScope, 'taken' | 'ketCounts'> {
  const taken = new Set<string>();
  const ketCounts = new Map<string, number>();
  let basis: string | undefined;
  for (let index = 0; index < tokens.length - 1; index++) {
    const [{ kind }, next] = [tokens[index], tokens[index + 1]];
    if (kind === 'def' || startsParameter(tokens, index)) {
      taken.add(next.text);
      basis = undefined;
    } else if (kind === 'basis') basis = ketCounts.has(next.text) ? undefined : next.text;
    else if (basis !== undefined && kind === 'ket' && next.kind === '=') {
      ketCounts.set(basis, (ketCounts.get(basis) ?? 0) + 1);
    }
  }
  return { taken, ketCounts };
}

/** A basis with a wrong number of kets is refused later. Its conditionals get the next right one. */
export function branchCount(scope: ParseScope, basis: string): number {
  const kets = basis === 'B' || basis === 'X' ? 2 : (scope.ketCounts.get(basis) ?? 2);
  return 2 ** Math.max(1, Math.ceil(Math.log2(kets)));
}

export function isScalarFunction(name: string): name is ScalarFunctionName {
  return Object.hasOwn(SCALAR_FUNCTIONS, name);
}
