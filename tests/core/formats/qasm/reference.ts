import QuantumCircuit from 'quantum-circuit';

/** A library gate, with its angles and qubits. */
export type Call = readonly [name: string, angles: readonly number[], ...qubits: number[]];

export type Statement = { readonly when?: number } & (
  | { readonly call: Call }
  | { readonly measure: readonly [qubit: number, bit: number] }
  | { readonly reset: number }
);

/** By bits, qubit 0 leftmost. */
export type Vector = Record<string, readonly [number, number]>;

const { PI } = Math;
const RENAMED: Record<string, string> = {
  ...{ U: 'u3', u: 'u3', p: 'u1', CX: 'cx', cp: 'cu1', u0: 'id' },
  ...{ sx: 'srn', sxdg: 'srndg', csx: 'csrn', rzz: 'zz' },
};

const gate = (name: string, ...qubits: number[]): Call => [name, [], ...qubits];
const conjugated = (outer: Call, ...inner: Call[]): Call[] => [outer, ...inner, outer];

/** `cu1` with several controls, by halving the angle (Barenco et al., lemma 7.5). */
function phaseUnder(angle: number, controls: number[], target: number): Call[] {
  const [last, ...others] = controls;
  if (others.length === 0) return [['cu1', [angle], last, target]];
  const flip = gate(['cx', 'ccx', 'c3x'][others.length - 1], ...others, last);
  return [
    ['cu1', [angle / 2], last, target],
    ...conjugated(flip, ['cu1', [-angle / 2], last, target]),
    ...phaseUnder(angle / 2, others, target),
  ];
}

const rootOfX = (angle: number, qubits: number[]): Call[] =>
  conjugated(gate('h', qubits.at(-1)), ...phaseUnder(angle, qubits.slice(0, -1), qubits.at(-1)));

/** `t` and `tdg` in turn on the target, with a `cx` from each control between them. */
const ladder = (target: number, controls: number[]): Call[] => [
  gate('t', target),
  ...controls.flatMap((control, at) => [
    gate('cx', control, target),
    gate(at % 2 === 0 ? 'tdg' : 't', target),
  ]),
];

/** The gates that the package lacks or defines with another angle, in terms of those that it has. */
const COMPOSED: Record<string, (angles: readonly number[], qubits: number[]) => Call[]> = {
  r: ([theta, phi], [a]) => [
    ['rz', [-phi], a],
    ['rx', [theta], a],
    ['rz', [phi], a],
  ],
  cu: ([theta, phi, lambda, gamma], [a, b]) => [
    ['u1', [gamma], a],
    ['cu3', [theta, phi, lambda], a, b],
  ],
  rxx: ([theta], qubits) => [['xx', [theta / 2], ...qubits]],
  ryy: ([theta], qubits) => [['yy', [theta / 2], ...qubits]],
  rzx: (angles, [a, b]) => conjugated(gate('h', b), ['zz', angles, a, b]),
  ecr: (_, [a, b]) => [['rzx', [PI / 4], a, b], gate('x', a), ['rzx', [-PI / 4], a, b]],
  dcx: (_, [a, b]) => [gate('cx', a, b), gate('cx', b, a)],
  ccz: (_, [a, b, c]) => conjugated(gate('h', c), gate('ccx', a, b, c)),
  c3x: (_, qubits) => rootOfX(PI, qubits),
  c4x: (_, qubits) => rootOfX(PI, qubits),
  c3sx: (_, qubits) => [gate('c3sqrtx', ...qubits)],
  rcccx: (_, qubits) => [gate('rc3x', ...qubits)],
  c3sqrtx: (_, qubits) => rootOfX(PI / 2, qubits),
  rccx: (_, [a, b, c]) => conjugated(gate('h', c), ...ladder(c, [b, a, b])),
  rc3x: (_, [a, b, c, d]) => {
    const outer = conjugated(gate('h', d), ...ladder(d, [c]));
    return [...outer, gate('cx', a, d), ...ladder(d, [b, a, b]), ...outer];
  },
};

function apply(circuit, [name, angles, ...qubits]: Call): void {
  if (name in COMPOSED) return COMPOSED[name](angles, qubits).forEach((one) => apply(circuit, one));
  const own = RENAMED[name] ?? name;
  const params = circuit.basicGates[own].params.map((param, at) => [param, angles[at]]);
  circuit.applyGate(own, 0, qubits, { params: Object.fromEntries(params) });
}

function start(width: number, state?: object) {
  const circuit = new QuantumCircuit(width);
  circuit.initState();
  if (state) Object.assign(circuit, { state, stateBits: 2 ** width - 1 });
  return circuit;
}

/** The package keeps qubit 0 in the lowest bit of an index. */
const bitsOf = (index: number, width: number): string =>
  Array.from({ length: width }, (_, at) => (index >> at) & 1).join('');

export function referenceState(width: number, calls: readonly Call[]): Vector {
  const circuit = start(width);
  for (const call of calls) apply(circuit, call);
  return Object.fromEntries(
    Object.entries(circuit.state).map(([at, { re, im }]) => [bitsOf(Number(at), width), [re, im]]),
  );
}

/** The probability of each value of one register. Branches are followed one by one, not normalised. */
export function referenceChances(width: number, bits: number, all: readonly Statement[]) {
  const chances: Record<string, number> = {};
  const follow = (circuit, register: number, [next, ...rest]: readonly Statement[]): void => {
    const entries = Object.entries(circuit.state);
    const weight = entries.reduce((sum, [, { re, im }]) => sum + re * re + im * im, 0);
    if (weight < 1e-20) return;
    if (!next) {
      const key = bitsOf(register, bits);
      chances[key] = (chances[key] ?? 0) + weight;
    } else if (next.when !== undefined && next.when !== register) follow(circuit, register, rest);
    else if ('call' in next) {
      apply(circuit, next.call);
      follow(circuit, register, rest);
    } else {
      const [qubit, bit] = 'reset' in next ? [next.reset] : next.measure;
      for (const found of [0, 1]) {
        const kept = entries.filter(([at]) => ((Number(at) >> qubit) & 1) === found);
        const branch = start(width, Object.fromEntries(kept));
        if (bit === undefined && found === 1 && kept.length > 0) apply(branch, gate('x', qubit));
        follow(
          branch,
          bit === undefined ? register : (register & ~(1 << bit)) | (found << bit),
          rest,
        );
      }
    }
  };
  follow(start(width), 0, all);
  return chances;
}

export function qasmOf(statement: Statement): string {
  const condition = statement.when === undefined ? '' : `if (c == ${statement.when}) `;
  if ('reset' in statement) return `${condition}reset q[${statement.reset}];`;
  if ('measure' in statement)
    return `${condition}measure q[${statement.measure[0]}] -> c[${statement.measure[1]}];`;
  const [name, angles, ...qubits] = statement.call;
  return `${condition}${name}(${angles.join(', ')}) ${qubits.map((one) => `q[${one}]`).join(', ')};`;
}
