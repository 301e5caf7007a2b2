interface SymbolEntry {
  readonly glyph: string;
  readonly meaning: string;
  /** What completes to it after a backslash. The first is the one that is advertised. */
  readonly names: readonly string[];
}

export const SYMBOL_ENTRIES: readonly SymbolEntry[] = [
  { glyph: 'λ', meaning: 'Function', names: ['lambda'] },
  { glyph: '⊗', meaning: 'Tensor', names: ['otimes', 'tensor'] },
  { glyph: 'π', meaning: 'Measurement', names: ['pi'] },
  { glyph: '⇑', meaning: 'Cast', names: ['cast', 'Uparrow'] },
  { glyph: '⇑ˡ', meaning: 'Left cast', names: ['castl'] },
  { glyph: '⇑ʳ', meaning: 'Right cast', names: ['castr'] },
  { glyph: '⇒', meaning: 'Function type', names: ['to', 'Rightarrow'] },
  { glyph: '×', meaning: 'Product type', names: ['times'] },
  { glyph: '·', meaning: 'Second branch', names: ['cdot'] },
  { glyph: '⟩', meaning: 'End of a ket', names: ['rangle'] },
  { glyph: '√', meaning: 'Square root', names: ['sqrt'] },
  { glyph: '°', meaning: 'Degrees', names: ['degree'] },
  { glyph: '0\u20d7', meaning: 'Zero vector', names: ['zero'] },
  { glyph: '↯', meaning: 'Error', names: ['error'] },
  { glyph: '□', meaning: 'Hole', names: ['hole', 'square'] },
];

/** For the names of parameters and the labels of kets. */
export const GREEK_ENTRIES: readonly SymbolEntry[] = Object.entries({
  theta: 'θ',
  phi: 'φ',
  alpha: 'α',
  beta: 'β',
  gamma: 'γ',
  psi: 'ψ',
  Phi: 'Φ',
  Psi: 'Ψ',
}).map(([name, glyph]) => ({ glyph, meaning: 'Greek letter', names: [name] }));
