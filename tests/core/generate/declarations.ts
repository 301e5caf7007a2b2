/** The labels of each basis that a generated document has. */
export const KETS: Record<string, string[]> = {
  B: ['0', '1'],
  X: ['+', '-'],
  Y: ['R', 'L'],
  Z: ['z0', 'z1'],
  W: ['w0', 'w1'],
  T: ['u', 'd'],
  Bell: ['P+', 'P-', 'S+', 'S-'],
  V: ['va', 'vb', 'vc', 'vd'],
  G: ['ga', 'gb', 'gc', 'gd', 'ge', 'gf', 'gg', 'gh'],
};

/** Each as often as it should be drawn. */
export const NARROW = ['B', 'B', 'B', 'X', 'X', 'Y', 'Z', 'W', 'T'];
export const WIDE = ['Bell', 'Bell', 'V', 'V', 'G'];

export function widthOf(...bases: string[]): number {
  return bases.reduce((sum, basis) => sum + Math.log2(KETS[basis].length), 0);
}

/** `Z` shares `|0⟩` with `B`, and `W` shares `|+⟩` with `X`. `T` is drawn anew for each document. */
export function narrowBases(random: () => number, withParameters: boolean): string[] {
  const drawn = [0.2 + random(), 6 * random(), 6 * random()].map((x) => x.toFixed(3));
  const [half, turn, twist] = withParameters ? ['half', 'turn', drawn[2]] : drawn;
  const parameters = [
    `param half = ${drawn[0]} from 0 to 2`,
    `param turn = ${drawn[1]}`,
    'param mixed = cos(half) exp(i*turn)',
  ];
  return [
    ...(withParameters ? parameters : []),
    'basis Y = { |R> = (|0> + i*|1>)/sqrt(2), |L> = (|0> - i*|1>)/sqrt(2) }',
    'basis Z = { |z0> = |0>, |z1> = -|1> }',
    'basis W = { |w0> = i*|->, |w1> = |+> }',
    `basis T = { |u> = cos(${half})*|0> + exp(i*${turn})*sin(${half})*|1>,`,
    `  |d> = exp(i*${twist})*(sin(${half})*|0> - exp(i*${turn})*cos(${half})*|1>) }`,
  ];
}

/** `V` shares `|S+⟩` with `Bell`. No exchange of qubits leaves `V` or `G` as it is. */
export const WIDE_BASES = [
  'basis Bell = { |P+> = (|00> + |11>)/sqrt(2), |P-> = (|00> - |11>)/sqrt(2),',
  '  |S+> = (|01> + |10>)/sqrt(2), |S-> = (|01> - |10>)/sqrt(2) }',
  'basis V = { |va> = 0.6*|00> + 0.8i*|S->, |vb> = |S+>, |vc> = 0.8*|00> - 0.6i*|S->, |vd> = |11> }',
  'basis G = { |ga> = (|000> + |111>)/sqrt(2), |gb> = (|000> - |111>)/sqrt(2), |gc> = |001>,',
  '  |gd> = 0.6*|010> + 0.8i*|100>, |ge> = 0.8*|010> - 0.6i*|100>, |gf> = i*|011>,',
  '  |gg> = |1> @ |S+>, |gh> = |1> @ |S-> }',
];
