import { Halt } from '../../../diagnostic.ts';
import { QasmParser } from '../syntax/parser.ts';
import { QasmTokens } from '../syntax/tokens.ts';
import { readVersion } from '../syntax/version.ts';
import type { QasmAction, UnrolledCircuit } from './circuit.ts';
import { Unroller } from './unroller.ts';

/** A gate on numbered qubits, with no angle or with fractions of π. It means the same wherever it stands. */
const FIXED_GATE = /\w+(?:\((?:[-\d*/, ]|pi){1,40}\))? *\b\w+\[\d+](?:, ?\w+\[\d+]){0,4};/y;

/** Reads a circuit and runs its classical part. Inputs start at 0, or at 1 if it would divide by them. */
export function readCircuit(source: string, inputValue = 0): UnrolledCircuit {
  const tokens = new QasmTokens(source);
  const version = readVersion(tokens, source);
  const unroller = new Unroller(version, inputValue);
  try {
    runAll(source, tokens, unroller);
  } catch (thrown) {
    const infinite = thrown instanceof Halt && thrown.code === 'scalar';
    if (infinite && unroller.hasInputs && inputValue === 0) return readCircuit(source, 1);
    throw thrown;
  }
  return unroller.finish();
}

/** A long circuit repeats a few lines many times, so each of those is read only once. */
function runAll(source: string, tokens: QasmTokens, unroller: Unroller): void {
  const parser = new QasmParser(tokens, unroller.version);
  const { operations } = unroller;
  const known = new Map<string, QasmAction>();
  for (;;) {
    const { from } = tokens.peek();
    FIXED_GATE.lastIndex = from;
    const text =
      !tokens.hasComment && FIXED_GATE.test(source) ? source.slice(from, FIXED_GATE.lastIndex) : '';
    const action = known.get(text);
    if (action) {
      unroller.repeat(action, { from, to: from + text.length - 1 });
      tokens.skipTo(from + text.length);
      continue;
    }
    const [statement, count] = [parser.next(), operations.length];
    if (!statement) return;
    unroller.execute(statement);
    const { kind } = statement;
    const fixed = text && kind === 'apply' && !unroller.globals.find('pi', false);
    if (fixed && operations.length === count + 1) known.set(text, operations[count].action);
    else if (kind === 'gate' || kind === 'include' || kind === 'declare') known.clear();
  }
}
