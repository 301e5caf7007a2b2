/** What can be exported, and in which formats. The first is the default. */
export const FORMATS = {
  term: ['latex', 'svg'],
  derivation: ['latex'],
  trace: ['latex'],
  tree: ['svg', 'latex'],
  wires: ['svg', 'latex'],
  circuit: ['qasm', 'qasm2'],
  graph: ['svg', 'dot', 'json', 'latex', 'html'],
  outcomes: ['csv'],
  sweep: ['csv'],
  joint: ['csv'],
} as const;

export type Subject = keyof typeof FORMATS;
export type Format = (typeof FORMATS)[Subject][number];

export const EXTENSIONS: Readonly<Record<Format, string>> = {
  latex: 'tex',
  svg: 'svg',
  dot: 'dot',
  json: 'json',
  csv: 'csv',
  qasm: 'qasm',
  qasm2: 'qasm',
  html: 'html',
};

/** A basis's angles, as the command line and its CSV call them. */
export const ANGLE_WORDS = {
  theta: 'theta',
  phi: 'phi',
  firstPhase: 'first-phase',
  secondPhase: 'second-phase',
} as const;
