/** A number in symbols, as `numbers/format.ts` writes it: `(1+i)/2`, `√3/2`, `exp(iπ/4)`, `1e-7`. */
export function latexNumber(text: string, inExponent = false): string {
  if (text.startsWith('≈')) return `{\\approx}${latexNumber(text.slice(1), inExponent)}`;
  return splitOutside(text, /(?<!\de)[+−]/y)
    .map((part) => {
      const [, sign, rest] = /^([+−]?)(.*)$/.exec(part) ?? [];
      const [top, bottom] = splitOutside(rest, /\//y);
      const written =
        bottom === undefined
          ? factors(top)
          : inExponent
            ? `${factors(top)}/${factors(bottom.slice(1))}`
            : `\\tfrac{${latexNumber(bare(top))}}{${latexNumber(bare(bottom.slice(1)))}}`;
      return (sign === '−' ? '-' : sign) + written;
    })
    .join('');
}

/** Cuts before each `sign` that is in no bracket. */
function splitOutside(text: string, sign: RegExp): string[] {
  const parts = [''];
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    sign.lastIndex = at;
    if (at > 0 && depth === 0 && sign.test(text)) parts.push('');
    depth += Number(text[at] === '(') - Number(text[at] === ')');
    parts[parts.length - 1] += text[at];
  }
  return parts;
}

function bare(text: string): string {
  return /^\(([^()]*)\)$/.exec(text)?.[1] ?? text;
}

const FACTOR = /(exp|cos|sin)?\(((?:[^()]|\([^()]*\))*)\)|√(\d+)|([\d.]+)e\+?(-?\d+)|π/g;

function factors(text: string): string {
  return text.replace(FACTOR, (_, name, inner, root, digits, power) => {
    if (name === 'exp') return `e^{${latexNumber(inner, true)}}`;
    if (inner !== undefined) return `${name ? `\\${name}` : ''}(${latexNumber(inner)})`;
    if (root) return `\\sqrt{${root}}`;
    return digits ? `${digits === '1' ? '' : `${digits}{\\times}`}10^{${power}}` : '\\pi ';
  });
}
