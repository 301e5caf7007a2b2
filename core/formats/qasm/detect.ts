const COMMENTS = /^(?:\s+|\/\/[^\r\n]*|\/\*[^]*?\*\/)/;
/** No Lambda-SX document can start in one of these ways. */
const OPENING = /^(?:OPENQASM(?:\s|$)|include\s*["']|qreg\s+\w+\s*\[|qubit\s*\[\d+\]\s*\w+\s*;)/;

/** Whether a file is a circuit: by its extension, or by how its first statement starts. */
export function isQasm(name: string, text: string): boolean {
  if (/\.qasm[23]?$/i.test(name)) return true;
  let rest = text.slice(0, 100_000);
  for (let gap; (gap = COMMENTS.exec(rest));) rest = rest.slice(gap[0].length);
  return OPENING.test(rest);
}
