/** A positive whole number as people type one: `2000`, `1,000,000`, `1 000`, `1e6` or `2^24`. */
export function readBudget(typed: string): number | undefined {
  const text = typed.trim().replace(/(?<=\d)[,_\s](?=\d{3}(?!\d))/g, '');
  const power = /^(\d+)\s*\^\s*(\d+)$/.exec(text);
  const plain = /^(\d+|\d+(\.\d+)?e\d+)$/i.test(text) ? Number(text) : NaN;
  const value = power ? Number(power[1]) ** Number(power[2]) : plain;
  return Number.isSafeInteger(value) && value > 0 ? value : undefined;
}
