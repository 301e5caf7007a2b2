/** Whether a file is a circuit: by its extension, or by the word that its first statement starts with. */
export function isQasm(name: string, text: string): boolean {
  if (/\.qasm$/i.test(name)) return true;
  return /^[^\S\n]*(?!\/\/)(\S+)/m.exec(text.slice(0, 100_000))?.[1] === 'OPENQASM';
}
