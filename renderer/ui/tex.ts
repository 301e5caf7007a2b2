import type { KatexOptions } from 'katex';

/** KaTeX has no lightning bolt, and warns of one. It leaves a gap, which a style fills. */
export const TEX_OPTIONS: KatexOptions = {
  strict: false,
  trust: ({ command }) => command === '\\htmlClass',
  macros: { '↯': '\\html@mathml{\\htmlClass{bolt}{\\phantom{b}}}{\\text{error}}' },
};
