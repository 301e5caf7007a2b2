import { counted, errorAt, haltedAt, type Diagnostic } from '../diagnostic.ts';
import { LIMITS } from '../limits.ts';
import type { Scalar } from '../numbers/scalar.ts';
import type {
  BasisDeclaration,
  Definition,
  Document,
  KetDeclaration,
  Name,
  Term,
  TypeExpr,
} from './ast.ts';
import { Cursor, spanOf, tooDeep } from './cursor.ts';
import { tokenize } from './lexer.ts';
import { hole } from './operands.ts';
import { TermParser } from './parse-term.ts';
import { readType } from './parse-type.ts';
import { heightOf } from './walk.ts';

export interface Parsed {
  readonly document: Document;
  /** Of the codes `syntax`, `scalar` and `limit`. A `scalar` error leaves the tree whole. */
  readonly diagnostics: readonly Diagnostic[];
}

/** A part of a document, read on its own. The value means nothing if there are diagnostics. */
export interface Fragment<T> {
  readonly value: T | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

/** Reads a whole document. It never throws, and reads on after an error. */
export function parse(text: string): Parsed {
  if (text.length > LIMITS.source) {
    const message = `This text is longer than the limit of ${counted(LIMITS.source, 'character')}.`;
    return {
      document: { bases: [], definitions: [], comments: [], nodeCount: 0 },
      diagnostics: [errorAt({ from: 0, to: 0 }, 'limit', message)],
    };
  }
  const { tokens, comments } = tokenize(text);
  const cursor = new Cursor(text, tokens);
  const bases: BasisDeclaration[] = [];
  const definitions: Definition[] = [];
  if (!cursor.atBoundary()) definitions.push(readBareTerm(cursor));
  while (!cursor.at('end')) {
    if (cursor.at('basis')) bases.push(readBasis(cursor));
    else if (cursor.atBoundary()) definitions.push(readDefinition(cursor));
    else {
      cursor.expected('a declaration, such as def main = …');
      cursor.skipToDeclaration();
    }
  }
  const document = { bases, definitions, comments, nodeCount: cursor.nodeCount };
  return { document, diagnostics: cursor.diagnostics };
}

/** Reads one term. Its free names come back as references. */
export function parseTerm(text: string): Fragment<Term> {
  return fragment(text, readTerm);
}

export function parseType(text: string): Fragment<TypeExpr> {
  return fragment(text, readType);
}

/** Reads a scalar. Here `π` is always the number. */
export function parseScalar(text: string): Fragment<Scalar> {
  return fragment(text, (cursor) => new TermParser(cursor).scalar().value);
}

function fragment<T>(text: string, read: (cursor: Cursor) => T): Fragment<T> {
  const cursor = new Cursor(text, tokenize(text).tokens);
  const value = withinLimits(cursor, () => read(cursor));
  if (!cursor.at('end')) leftOver(cursor);
  return { value, diagnostics: cursor.diagnostics };
}

function withinLimits<T>(cursor: Cursor, read: () => T): T | undefined {
  const start = spanOf(cursor.peek());
  try {
    return read();
  } catch (thrown) {
    cursor.report(haltedAt(start, thrown));
    cursor.faults++;
    cursor.skipToDeclaration();
    return undefined;
  }
}

function readTerm(cursor: Cursor): Term {
  const before = cursor.nodeCount;
  const term = new TermParser(cursor).term();
  if (cursor.nodeCount - before > LIMITS.nesting && heightOf(term) > LIMITS.nesting)
    throw tooDeep();
  return term;
}

function leftOver(cursor: Cursor): void {
  const token = cursor.peek();
  const stray = token.kind === ')' ? 'This ) closes nothing.' : undefined;
  cursor.fail(token.problem ?? stray ?? `${cursor.quote(token)} does not belong here.`, token);
  cursor.skipToDeclaration();
}

function readBody(cursor: Cursor): Term {
  const { from } = cursor.peek();
  const body = withinLimits(cursor, () => readTerm(cursor)) ?? hole(cursor, cursor.since(from));
  if (!cursor.atBoundary()) leftOver(cursor);
  return body;
}

function readBareTerm(cursor: Cursor): Definition {
  const { from } = cursor.peek();
  const body = readBody(cursor);
  const span = cursor.since(from);
  if (!cursor.at('end') && cursor.faults === 0) {
    cursor.fail('Beside declarations a term needs a name. Write def main = before it.', span);
  }
  return { name: { text: 'main' }, body, span, broken: cursor.faults > 0 };
}

function readDefinition(cursor: Cursor): Definition {
  const { faults } = cursor;
  const first = cursor.peek();
  if (!cursor.eat('def')) cursor.fail(`Write def before ${first.text} to define it.`, first);
  const name = cursor.name('the name of the definition');
  const type = cursor.eat(':') && withinLimits(cursor, () => readType(cursor));
  if (!type && cursor.at('name')) {
    const mend = `Write def ${name.text} = \\${cursor.peek().text}:B. …`;
    cursor.fail(`A definition takes its parameters through λ. ${mend}`, cursor.peek());
    while (cursor.eat('name'));
  }
  cursor.expect('=', '= and a term');
  const body = readBody(cursor);
  return { name, type, body, span: cursor.since(first.from), broken: cursor.faults > faults };
}

function readBasis(cursor: Cursor): BasisDeclaration {
  const { faults } = cursor;
  const { from } = cursor.next();
  const name = cursor.name('the name of the basis');
  const kets = withinLimits(cursor, () => readKets(cursor, name)) ?? [];
  if (cursor.faults > faults) cursor.skipToDeclaration();
  return { name, kets, span: cursor.since(from), broken: cursor.faults > faults };
}

function readKets(cursor: Cursor, name: Name): KetDeclaration[] {
  cursor.expect('=', '= and two kets in braces');
  const open = cursor.expect('{', 'two kets in braces, as in { |a> = …, |b> = … }');
  if (!open) return [];
  const kets: KetDeclaration[] = [];
  do {
    const ket = cursor.expect('ket', 'a new ket, such as |a>');
    if (!ket) break;
    cursor.expect('=', '= and the vector of the ket');
    kets.push({ label: { text: ket.text, span: spanOf(ket) }, vector: readTerm(cursor) });
  } while (cursor.eat(','));
  if (kets.length !== 2 && cursor.at('}')) {
    const message = `A basis has two kets, but ${name.text} has ${kets.length}.`;
    cursor.fail(message, cursor.since(open.from));
  }
  if (cursor.at('=')) cursor.fail('Put a comma between the two kets of a basis.', cursor.peek());
  cursor.close(open, '}');
  return kets;
}
