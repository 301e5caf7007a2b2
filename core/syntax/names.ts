import { errorAt } from '../diagnostic.ts';
import type { Binding, NodeId, Term } from './ast.ts';
import { spanOf, type Cursor } from './cursor.ts';
import { foreignConstruct, foreignScalar } from './habits.ts';
import { amount, hole, type Amount, type Operand } from './operands.ts';
import { UNIT, type ScalarExpr } from './scalar.ts';
import { isScalarFunction, type ParseScope } from './scope.ts';

/** Says what the name at the cursor is: a variable hides a formal, and a formal hides a parameter. */
export class NameResolver {
  readonly scope: ParseScope;
  readonly #cursor: Cursor;
  readonly #variables = new Map<string, NodeId>();

  constructor(cursor: Cursor, scope: ParseScope) {
    this.#cursor = cursor;
    this.scope = scope;
  }

  /** Runs `read` with these variables in scope. */
  binding<T>(bindings: readonly Binding[], read: () => T): T {
    const variables = this.#variables;
    const hidden = bindings.map(({ name }) => [name.text, variables.get(name.text)] as const);
    for (const { id, name } of bindings) variables.set(name.text, id);
    const result = read();
    for (const [name, id] of hidden) {
      if (id === undefined) variables.delete(name);
      else variables.set(name, id);
    }
    return result;
  }

  isDeclared(name: string): boolean {
    return this.scope.taken.has(name) || this.isLocal(name);
  }

  /** A variable or a formal. */
  isLocal(name: string): boolean {
    return this.#variables.has(name) || this.#formal(name) >= 0;
  }

  /** Whether the next token starts a scalar, whatever follows. */
  atScalar(): boolean {
    const { kind, text } = this.#cursor.peek();
    if (kind !== 'name') return kind === 'number' || kind === 'constant' || kind === 'function';
    return this.atFunction() || this.#scalarNamed(text) !== undefined || this.#isImaginary(text);
  }

  /** At `tan(` or its like, where the document has not taken that name. */
  atFunction(): boolean {
    const { text } = this.#cursor.peek();
    return this.#cursor.peek(1).kind === '(' && isScalarFunction(text) && !this.isDeclared(text);
  }

  /** Reads a name that stands for a scalar, or the `i` of `iθ`. */
  scalar(): Amount | undefined {
    const cursor = this.#cursor;
    const { text, from } = cursor.peek();
    if (this.#isImaginary(text)) {
      cursor.nextCharacter();
      return amount(cursor, from, { kind: 'constant', name: 'i' });
    }
    const expr = this.#scalarNamed(text);
    if (!expr) return undefined;
    const span = spanOf(cursor.next());
    if (expr.kind === 'parameter' && this.scope.parameters.get(text)?.broken) cursor.faults++;
    const named = expr.kind === 'parameter' || expr.kind === 'formal';
    return amount(cursor, from, named ? { ...expr, span } : expr);
  }

  /** Reads an undeclared name that is a habit from another language, and says what to write. */
  foreign(): Operand | undefined {
    const cursor = this.#cursor;
    const { text, from } = cursor.peek();
    if (this.isDeclared(text)) return undefined;
    const scalar = foreignScalar(text, cursor.slice({ from: Math.max(0, from - 24), to: from }));
    if (scalar) {
      cursor.fail(scalar, cursor.next());
      return amount(cursor, from, UNIT);
    }
    const construct = foreignConstruct((ahead) => cursor.peek(ahead));
    if (!construct) return undefined;
    cursor.abandon(construct, cursor.peek());
    return hole(cursor, cursor.since(from));
  }

  /** Reads a name that nothing before it declares, where only a scalar can stand. */
  unknownScalar(): Amount {
    const cursor = this.#cursor;
    const token = cursor.next();
    const message = `There is no parameter called ${token.text} before this. Declare it above, as in param ${token.text} = 0.5.`;
    cursor.report(errorAt(spanOf(token), 'scope', message));
    cursor.faults++;
    return amount(cursor, token.from, UNIT);
  }

  term(): Term {
    const token = this.#cursor.next();
    const [id, name, span] = [this.#cursor.id(), token.text, spanOf(token)];
    const binder = this.#variables.get(name);
    if (binder !== undefined) return { kind: 'var', id, name, binder, span };
    const index = this.#formal(name);
    return index < 0 ? { kind: 'ref', id, name, span } : { kind: 'formal', id, name, index, span };
  }

  #formal(name: string): number {
    return this.scope.formals.findIndex((formal) => formal.name.text === name);
  }

  #isImaginary(name: string): boolean {
    if (name[0] !== 'i' || this.isDeclared(name)) return false;
    return this.#scalarNamed(name.slice(1)) !== undefined;
  }

  #scalarNamed(name: string): ScalarExpr | undefined {
    if (this.#variables.has(name)) return undefined;
    const index = this.#formal(name);
    if (index >= 0)
      return this.scope.formals[index].type ? undefined : { kind: 'formal', name, index };
    const parameter = this.scope.parameters.get(name);
    if (parameter) return { kind: 'parameter', name, value: parameter.scalar.value };
    return name === 'e' && !this.scope.taken.has(name) ? { kind: 'constant', name } : undefined;
  }
}
