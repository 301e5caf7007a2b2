import type { BasisDeclaration, Document, Name, Span, Term, TypeExpr } from '../syntax/ast.ts';
import { scalarNodes } from '../syntax/scalar.ts';
import { walk } from '../syntax/walk.ts';

/** One place where a basis or a ket is named, outside its own declaration. */
export interface Use {
  readonly kind: 'basis' | 'ket';
  readonly name: string;
  readonly span: Span;
  /** A label inside a ket of several qubits. Any other ket's span covers its bar and bracket. */
  readonly bare: boolean;
  /** The definition or basis in which it stands. */
  readonly within: string;
}

type Mention = Omit<Use, 'within'>;

/** The uses of the basis and of its kets, in the order of the text. */
export function usesOf(document: Document, declaration: BasisDeclaration): Use[] {
  // A repeated name belongs to its first declaration.
  const earlier = document.bases.slice(0, document.bases.indexOf(declaration));
  const names = new Set([declaration.name.text]);
  const labels = new Set(declaration.kets.map((ket) => ket.label.text));
  for (const name of ['B', 'X', ...earlier.map((basis) => basis.name.text)]) names.delete(name);
  for (const label of '01+-') labels.delete(label);
  for (const ket of earlier.flatMap((basis) => basis.kets)) labels.delete(ket.label.text);

  const uses: Use[] = [];
  const collect = (within: Name, mentions: Iterable<Mention>): void => {
    for (const mention of mentions) {
      const own = (mention.kind === 'basis' ? names : labels).has(mention.name);
      if (own) uses.push({ ...mention, within: within.text });
    }
  };
  for (const { name, kets } of document.bases.filter((basis) => basis !== declaration)) {
    for (const { vector } of kets) collect(name, inTerm(vector));
  }
  for (const { name, formals, type, body } of document.definitions) {
    for (const formal of formals) if (formal.type) collect(name, inType(formal.type));
    if (type) collect(name, inType(type));
    collect(name, inTerm(body));
  }
  return uses.sort((a, b) => a.span.from - b.span.from);
}

/** The parameters that a vector names. */
export function parametersIn(vector: Term): string[] {
  const scalars = walk(vector).flatMap((term) =>
    term.kind === 'scale' && term.spelling ? scalarNodes(term.spelling.expr) : [],
  );
  return [...new Set(scalars.flatMap((expr) => (expr.kind === 'parameter' ? expr.name : [])))];
}

/** The parameters that move a basis, or `only` some of its kets: those that it names, and those of the kets that it is made of. */
export function parametersBehind(
  document: Document,
  declaration: BasisDeclaration,
  only = declaration.kets,
): string[] {
  const byLabel = new Map<string, readonly string[]>();
  for (const { kets } of document.bases.slice(0, document.bases.indexOf(declaration) + 1)) {
    for (const { label, vector } of kets) {
      const inherited = walk(vector).flatMap((term) =>
        term.kind === 'ket' ? (byLabel.get(term.label) ?? []) : [],
      );
      byLabel.set(label.text, [...new Set([...parametersIn(vector), ...inherited])]);
    }
  }
  return [...new Set(only.flatMap(({ label }) => byLabel.get(label.text) ?? []))];
}

function* inTerm(root: Term): Generator<Mention> {
  const bare = new Set<Term>();
  for (const term of walk(root)) {
    if (term.kind === 'tensor' && term.compact) term.terms.forEach((ket) => bare.add(ket));
    if (term.kind === 'ket' && term.span) {
      yield { kind: 'ket', name: term.label, span: term.span, bare: bare.has(term) };
    }
    for (const step of term.kind === 'chain' ? term.steps : []) {
      if (step.kind === 'measure') yield* named('basis', step.basis);
      if (step.kind === 'gate') yield* step.controls.flatMap(({ ket }) => named('ket', ket));
    }
    if ('basis' in term) yield* named('basis', term.basis);
    if ('type' in term && term.type) yield* inType(term.type);
  }
}

function* inType(root: TypeExpr): Generator<Mention> {
  const pending = [root];
  for (let type = pending.pop(); type; type = pending.pop()) {
    if (type.kind === 'basis') yield* named('basis', type.name);
    else if (type.kind === 'generator') yield* named('ket', type.label);
    else if (type.kind === 'product') type.factors.forEach((factor) => pending.push(factor));
    else if (type.kind === 'arrow') pending.push(type.param, type.result);
    else if (type.kind !== 'missing') pending.push(type.body);
  }
}

function named(kind: Use['kind'], { text, span }: Name): Mention[] {
  return span ? [{ kind, name: text, span, bare: false }] : [];
}
