import { QasmError } from '../errors.ts';
import type { QasmVersion } from './ast.ts';
import { QasmTokens } from './tokens.ts';

/** Reads the version line. Without one, the version is that of the first telling word. */
export function readVersion(tokens: QasmTokens, source: string): QasmVersion {
  if (!tokens.eat('OPENQASM')) return impliedVersion(new QasmTokens(source));
  const number = tokens.take('number', 'the version, such as 3.0');
  const version = Math.floor(Number(number.text));
  if (version !== 2 && version !== 3)
    throw new QasmError('syntax', 'Only versions 2 and 3 of OpenQASM can be imported.', number);
  tokens.expect(';');
  return version;
}

function impliedVersion(tokens: QasmTokens): QasmVersion {
  let registers = false;
  for (let before = ';'; tokens.peek().kind !== 'end';) {
    const { kind, text } = tokens.next();
    if (before === 'include') return text.includes('stdgates') ? 3 : 2;
    if (kind === 'physical' || text === '@' || (before === ';' && /^(qu)?bit$/.test(text)))
      return 3;
    registers ||= text === 'qreg';
    before = text;
  }
  return registers ? 2 : 3;
}
