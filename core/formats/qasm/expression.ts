import { counted } from '../../diagnostic.ts';
import { QASM_LIMITS, QasmError, type Expression } from './circuit.ts';
import { quoted, type Tokens } from './tokens.ts';

type Operators = ReadonlyMap<string, (a: number, b: number) => number>;

const SUMS: Operators = new Map([
  ['+', (a: number, b: number): number => a + b],
  ['-', (a: number, b: number): number => a - b],
]);
const PRODUCTS: Operators = new Map([
  ['*', (a: number, b: number): number => a * b],
  ['/', (a: number, b: number): number => a / b],
]);
const FUNCTIONS = new Map([
  ...(['sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'exp', 'sqrt'] as const).map(
    (name) => [name as string, Math[name]] as const,
  ),
  ['ln', Math.log],
]);

/** Reads a gate's parameter. `names` are the parameters of the gate that is being defined. */
export function readExpression(tokens: Tokens, names: ReadonlyMap<string, number>): Expression {
  let depth = 0;

  function chain(operators: Operators, operand: () => Expression): Expression {
    const first = operand();
    const rest: [(a: number, b: number) => number, Expression][] = [];
    for (let apply; (apply = operators.get(tokens.peek().text));) {
      tokens.next();
      rest.push([apply, operand()]);
    }
    if (rest.length === 0) return first;
    return (values) => rest.reduce((a, [apply, b]) => apply(a, b(values)), first(values));
  }

  const product = (): Expression => chain(PRODUCTS, signed);
  const sum = (): Expression => chain(SUMS, product);

  function signed(): Expression {
    if (++depth > QASM_LIMITS.nesting) {
      const message = `This parameter is nested more than ${counted(QASM_LIMITS.nesting, 'level')} deep.`;
      throw new QasmError('limit', message, tokens.peek());
    }
    const sign = tokens.eat('-') ?? tokens.eat('+');
    const value = sign ? signed() : power();
    depth--;
    return sign?.text === '-' ? (values): number => -value(values) : value;
  }

  function power(): Expression {
    const base = atom();
    if (!tokens.eat('^')) return base;
    const exponent = signed();
    return (values) => base(values) ** exponent(values);
  }

  function atom(): Expression {
    if (tokens.at('(')) return group();
    if (tokens.peek().kind === 'number') {
      const value = Number(tokens.next().text);
      return () => value;
    }
    const name = tokens.take('name', 'a number');
    const position = names.get(name.text);
    if (position !== undefined) return (values) => values[position];
    if (name.text === 'pi' || name.text === 'π') return () => Math.PI;
    const apply = FUNCTIONS.get(name.text);
    if (!apply) throw new QasmError('scope', `There is no parameter called ${name.text}.`, name);
    const argument = group();
    return (values) => apply(argument(values));
  }

  function group(): Expression {
    tokens.expect('(');
    const inner = sum();
    tokens.expect(')');
    return inner;
  }

  const start = tokens.peek();
  const expression = sum();
  const span = tokens.since(start);
  return (values) => {
    const value = expression(values);
    // A gate adds up to three of its angles.
    if (Number.isFinite(3 * value)) return value;
    const message = `${quoted(tokens.textOf(span))} is not a finite real number.`;
    throw new QasmError('scalar', message, span);
  };
}
