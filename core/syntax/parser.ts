import { counted, errorAt, type Diagnostic } from '../diagnostic.ts';
import { LIMITS } from '../limits.ts';
import type { Scalar } from '../numbers/scalar.ts';
import type {
  BasisDeclaration,
  DeclaredScalar,
  Definition,
  Document,
  Formal,
  KetDeclaration,
  ParameterDeclaration,
  Term,
  TypeExpr,
} from './ast.ts';
import { warnOfComments } from './ambiguity.ts';
import { Cursor, spanOf, tooDeep } from './cursor.ts';
import { tokenize } from './lexer.ts';
import { hole } from './operands.ts';
import { readParameter } from './parse-parameter.ts';
import { TermParser } from './parse-term.ts';
import { readType } from './parse-type.ts';
import { declaredIn, EMPTY_SCOPE, type ParseScope } from './scope.ts';
import { heightOf } from './walk.ts';

export interface Parsed {
  readonly document: Document;
  /** Errors of the codes `syntax`, `scope`, `scalar` and `limit`. A `scalar` error leaves the tree whole. */
  readonly diagnostics: readonly Diagnostic[];
  /** Of the code `ambiguous`. */
  readonly warnings: readonly Diagnostic[];
}

/** A part of a document, read on its own. The value means nothing if there are diagnostics. */
export interface Fragment<T> {
  readonly value: T | undefined;
  readonly diagnostics: readonly Diagnostic[];
  readonly warnings: readonly Diagnostic[];
}

/** Reads a whole document. It never throws, and reads on after an error. */
export function parse(text: string): Parsed {
  if (text.length > LIMITS.source) {
    const message = `This text is longer than the limit of ${counted(LIMITS.source, 'character')}.`;
    return {
      document: { parameters: [], bases: [], definitions: [], comments: [], nodeCount: 0 },
      diagnostics: [errorAt({ from: 0, to: 0 }, 'limit', message)],
      warnings: [],
    };
  }
  const { tokens, comments } = tokenize(text);
  const cursor = new Cursor(text, tokens);
  const parameters: ParameterDeclaration[] = [];
  const bases: BasisDeclaration[] = [];
  const definitions: Definition[] = [];
  const declared = new Map<string, ParameterDeclaration>();
  const scope: ParseScope = { ...declaredIn(tokens), parameters: declared, formals: [] };
  warnOfComments(cursor, tokens, comments);
  if (!cursor.atBoundary()) definitions.push(readBareTerm(cursor, scope));
  while (!cursor.at('end')) {
    if (cursor.at('basis')) bases.push(readBasis(cursor, scope));
    else if (cursor.atParameter()) {
      const parameter = readParameter(cursor, scope);
      parameters.push(parameter);
      if (!declared.has(parameter.name.text)) declared.set(parameter.name.text, parameter);
    } else if (cursor.atBoundary()) definitions.push(readDefinition(cursor, scope));
    else {
      cursor.expected('a declaration, such as def main = …');
      cursor.skipToDeclaration();
    }
  }
  const document = { parameters, bases, definitions, comments, nodeCount: cursor.nodeCount };
  return { document, diagnostics: cursor.diagnostics, warnings: cursor.warnings };
}

/** Reads one term. Its free names come back as references. `scopeAt` gives a document's scope. */
export function parseTerm(text: string, scope: ParseScope = EMPTY_SCOPE): Fragment<Term> {
  return fragment(text, (cursor) => readTerm(cursor, scope));
}

export function parseType(text: string): Fragment<TypeExpr> {
  return fragment(text, readType);
}

/** Reads a scalar, for its value. Here `π` is always the number. */
export function parseScalar(text: string, scope: ParseScope = EMPTY_SCOPE): Fragment<Scalar> {
  const read = parseScalarTree(text, scope);
  return { ...read, value: read.value?.value };
}

export function parseScalarTree(
  text: string,
  scope: ParseScope = EMPTY_SCOPE,
): Fragment<DeclaredScalar> {
  return fragment(text, (cursor) => {
    const { expr, value, span } = new TermParser(cursor, scope).scalar();
    return { expr, value, span };
  });
}

function fragment<T>(text: string, read: (cursor: Cursor) => T): Fragment<T> {
  const { tokens, comments } = tokenize(text);
  const cursor = new Cursor(text, tokens);
  warnOfComments(cursor, tokens, comments);
  const value = cursor.withinLimits(() => read(cursor));
  if (!cursor.at('end')) cursor.leftOver();
  return { value, diagnostics: cursor.diagnostics, warnings: cursor.warnings };
}

function readTerm(cursor: Cursor, scope: ParseScope): Term {
  const before = cursor.nodeCount;
  const term = new TermParser(cursor, scope).term();
  if (cursor.nodeCount - before > LIMITS.nesting && heightOf(term) > LIMITS.nesting)
    throw tooDeep();
  return term;
}

function readBody(cursor: Cursor, scope: ParseScope): Term {
  const { from } = cursor.peek();
  const body =
    cursor.withinLimits(() => readTerm(cursor, scope)) ?? hole(cursor, cursor.since(from));
  if (!cursor.atBoundary()) cursor.leftOver();
  return body;
}

function readBareTerm(cursor: Cursor, scope: ParseScope): Definition {
  const { from } = cursor.peek();
  const body = readBody(cursor, scope);
  const span = cursor.since(from);
  if (!cursor.at('end') && cursor.faults === 0) {
    cursor.fail('Beside declarations a term needs a name. Write def main = before it.', span);
  }
  return { name: { text: 'main' }, formals: [], body, span, broken: cursor.faults > 0 };
}

function readDefinition(cursor: Cursor, scope: ParseScope): Definition {
  const { faults } = cursor;
  const first = cursor.peek();
  if (!cursor.eat('def')) cursor.fail(`Write def before ${first.text} to define it.`, first);
  const name = cursor.name('the name of the definition');
  const formals = (cursor.at('[') && cursor.withinLimits(() => readFormals(cursor))) || [];
  const type = cursor.eat(':') && cursor.withinLimits(() => readType(cursor));
  if (!type && cursor.at('name')) {
    const mend = `Write def ${name.text} = \\${cursor.peek().text}:B. …`;
    cursor.fail(`A definition takes its parameters through λ. ${mend}`, cursor.peek());
    while (cursor.eat('name'));
  }
  cursor.expect('=', '= and a term');
  const body = readBody(cursor, { ...scope, formals });
  return {
    name,
    formals,
    type,
    body,
    span: cursor.since(first.from),
    broken: cursor.faults > faults,
  };
}

function readFormals(cursor: Cursor): Formal[] {
  const open = cursor.next();
  const formals: Formal[] = [];
  do {
    const name = cursor.name('a name for a scalar, or a name and a function type');
    formals.push({ name, type: cursor.eat(':') && readType(cursor) });
  } while (cursor.eat(','));
  cursor.close(open, ']');
  return formals;
}

function readBasis(cursor: Cursor, scope: ParseScope): BasisDeclaration {
  const { faults } = cursor;
  const { from } = cursor.next();
  const name = cursor.name('the name of the basis');
  const kets = cursor.withinLimits(() => readKets(cursor, scope)) ?? [];
  if (cursor.faults > faults) cursor.skipToDeclaration();
  return { name, kets, span: cursor.since(from), broken: cursor.faults > faults };
}

function readKets(cursor: Cursor, scope: ParseScope): KetDeclaration[] {
  cursor.expect('=', '= and its kets in braces');
  const open = cursor.expect('{', 'kets in braces, as in { |a> = …, |b> = … }');
  if (!open) return [];
  const kets: KetDeclaration[] = [];
  do {
    const ket = cursor.expect('ket', 'a new ket, such as |a>');
    if (!ket) break;
    cursor.expect('=', '= and the vector of the ket');
    kets.push({ label: { text: ket.text, span: spanOf(ket) }, vector: readTerm(cursor, scope) });
  } while (cursor.eat(','));
  if (cursor.at('=')) cursor.fail('Put a comma between the kets of a basis.', cursor.peek());
  cursor.close(open, '}');
  return kets;
}
