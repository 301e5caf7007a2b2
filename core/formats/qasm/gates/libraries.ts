// The gates that a file may use without defining them.
import type { PrimitiveName } from './primitives.ts';

export type KnownGate =
  /** Its first qubits are the controls. */
  | { readonly primitive: PrimitiveName; readonly controls: number }
  /** A `gate` statement of version 3, whose gates are those of `ALL_GATES`. */
  | { readonly source: string };

export type GateNames = ReadonlyMap<string, KnownGate>;

type Entries = (readonly [string, KnownGate])[];

/** For each primitive, its names with no control, with one, with two, and so on. */
function primitives(table: Partial<Record<PrimitiveName, readonly string[]>>): Entries {
  return Object.entries(table).flatMap(([name, levels]) =>
    levels.flatMap((names, controls) =>
      (names.match(/\S+/g) ?? []).map(
        (own) => [own, { primitive: name as PrimitiveName, controls }] as const,
      ),
    ),
  );
}

function defined(...heads: string[]): Entries {
  return heads.map((text) => [text.split(/[ (]/)[0], { source: `gate ${text}` }]);
}

const BUILT_IN = primitives({ U: ['U'], NOT: ['', 'CX'] });

/** `qelib1.inc` and the further gates that Qiskit writes, with Qiskit's matrices. */
const QISKIT: Entries = [
  ...BUILT_IN,
  ...primitives({
    H: ['h', 'ch'],
    NOT: ['x', 'cx', 'ccx', 'c3x', 'c4x'],
    Y: ['y', 'cy'],
    Z: ['z', 'cz', 'ccz'],
    S: ['s', 'cs'],
    Sdg: ['sdg', 'csdg'],
    T: ['t'],
    Tdg: ['tdg'],
    SX: ['sx', 'csx', '', 'c3sx c3sqrtx'],
    SXdg: ['sxdg'],
    Rx: ['rx', 'crx'],
    Ry: ['ry', 'cry'],
    Rz: ['rz', 'crz'],
    Phase: ['p u1 phase', 'cp cu1 cphase'],
    U: ['u u3', 'cu3'],
    SWAP: ['swap', 'cswap'],
  }),
  ...defined(
    'id a { }',
    'u0(γ) a { }',
    'u2(φ, γ) a { u(π/2, φ, γ) a; }',
    'r(θ, φ) a { u(θ, φ - π/2, π/2 - φ) a; }',
    'cu(θ, φ, λ, γ) a, b { cu3(θ, φ, λ) a, b; p(γ) a; }',
    'dcx a, b { cx a, b; cx b, a; }',
    'iswap a, b { swap a, b; cz a, b; s a; s b; }',
    'rzz(θ) a, b { cx a, b; rz(θ) b; cx a, b; }',
    'rxx(θ) a, b { cx a, b; rx(θ) a; cx a, b; }',
    'ryy(θ) a, b { cy a, b; ry(θ) a; cy a, b; }',
    'rzx(θ) a, b { cz a, b; rx(θ) b; cz a, b; }',
    'ecr a, b { rzx(π/2) a, b; x a; }',
    'xx_plus_yy(θ, β) a, b { p(β) a; cx a, b; crx(θ) b, a; cx a, b; p(-β) a; }',
    'xx_minus_yy(θ, β) a, b { p(-β) a; cx a, b; negctrl @ rx(θ) b, a; cx a, b; p(β) a; }',
    'rccx a, b, c { ctrl @ negctrl @ z a, b, c; ctrl(2) @ y a, b, c; }',
    'rc3x a, b, c, d { ctrl(2) @ negctrl @ z a, b, c, d; ctrl(3) @ y a, b, c, d; cs a, b; }',
    'rcccx a, b, c, d { rc3x a, b, c, d; }',
  ),
];

const BRAKET: Entries = [
  ...primitives({
    NOT: ['', 'cnot', 'ccnot'],
    Sdg: ['si'],
    Tdg: ['ti'],
    SX: ['v', 'cv'],
    SXdg: ['vi'],
    Phase: ['phaseshift', 'cphaseshift'],
  }),
  ['i', { source: 'gate id a { }' }],
  ...defined(
    'cphaseshift00(θ) a, b { negctrl(2) @ gphase(θ) a, b; }',
    'cphaseshift01(θ) a, b { negctrl @ p(θ) a, b; }',
    'cphaseshift10(θ) a, b { negctrl @ p(θ) b, a; }',
    'pswap(θ) a, b { swap a, b; cx a, b; p(θ) b; cx a, b; }',
    'xy(θ) a, b { cx a, b; crx(-θ) b, a; cx a, b; }',
    'xx(θ) a, b { rxx(θ) a, b; }',
    'yy(θ) a, b { ryy(θ) a, b; }',
    'zz(θ) a, b { rzz(θ) a, b; }',
    'prx(θ, φ) a { r(θ, φ) a; }',
    'gpi(φ) a { x a; rz(2 * φ) a; }',
    'gpi2(φ) a { r(π/2, φ) a; }',
    'ms(α, β, θ) a, b { p(-α) a; p(-β) b; rxx(θ) a, b; p(α) a; p(β) b; }',
  ),
];

export const ALL_GATES: GateNames = new Map([
  ...QISKIT,
  ...primitives({ GlobalPhase: ['gphase'] }),
]);

/** Version 2 has these before any `include`. */
export const OLD_BUILT_IN: GateNames = new Map(BUILT_IN);

/** A file of version 3 needs no `include`, since Braket writes none. Three gates have another phase there. */
export const VERSION_3: GateNames = new Map([
  ...ALL_GATES,
  ...BRAKET,
  ['U', { source: 'gate U_v3(θ, φ, γ) a { u(θ, φ, γ) a; gphase(θ/2); }' }],
  ...defined(
    'u3(θ, φ, γ) a { rz(γ) a; ry(θ) a; rz(φ) a; }',
    'u2(φ, γ) a { rz(γ) a; ry(π/2) a; rz(φ) a; }',
  ),
]);

const QELIB: GateNames = new Map(QISKIT);

/** Quantinuum's gates. Its `cu3` and `c3sqrtx` are not Qiskit's, even up to a global phase. */
const HQSLIB: GateNames = new Map([
  ...QISKIT,
  ...primitives({ Rz: ['Rz'], SXdg: ['', '', '', 'c3sqrtx'] }),
  ...defined(
    'U1q(θ, φ) a { r(θ, φ) a; }',
    'ZZ a, b { rzz(π/2) a, b; }',
    'RZZ(θ) a, b { rzz(θ) a, b; }',
    'Rxxyyzz(α, β, γ) a, b { rxx(α) a, b; ryy(β) a, b; rzz(γ) a, b; }',
    'cu3(θ, φ, γ) a, b { crz(γ) a, b; cry(θ) a, b; crz(φ) a, b; }',
  ),
]);

/** What each file gives to a circuit of version 2. */
export const INCLUDES: ReadonlyMap<string, GateNames> = new Map([
  ['qelib1.inc', QELIB],
  ['stdgates.inc', QELIB],
  ['hqslib1.inc', HQSLIB],
  ['hqslib1_dev.inc', HQSLIB],
]);
