import fc from 'fast-check';
import { expect, test } from 'vitest';
import { importQasm } from '../../../../core/formats/qasm/import.ts';
import { HEADER, HEADER_3, outcomes } from './support.ts';

const START = `${HEADER}qreg q[2]; qreg r[3]; creg c[2];\n`;

function faultOf(source: string) {
  const { text, diagnostics } = importQasm(source);
  expect([text, diagnostics.length]).toEqual([null, 1]);
  return diagnostics[0];
}

test.each([
  ['h «p»[0];', 'scope', /no quantum register called p/],
  ['h «q[2]»;', 'scope', /q has 2 qubits, counted from 0/],
  ['«H» q;', 'scope', /no gate called H\. Did you mean h\?/],
  ['«mesure» q -> c;', 'scope', /Did you mean measure\?/],
  ['«toString» q;', 'scope', /no gate called toString/],
  ['h «c»;', 'type', /c is a classical register/],
  ['«cx q[0]»;', 'type', /cx takes 2 qubits, but is given 1/],
  ['«rz q[0]»;', 'type', /rz takes 1 parameter, but is given 0/],
  ['«cx q[1], q»;', 'linearity', /same qubit twice/],
  ['cx q, «r»;', 'type', /q has 2 and r has 3/],
  ['measure «r -> c»;', 'type', /3 qubits into 2 bits/],
  ['h q[0«]»\nh q[1];', 'syntax', /Expected ; after/],
  ['cx q[0«]» q[1];', 'syntax', /Expected , after/],
  ['h q[«0.5»];', 'syntax', /whole number/],
  ['rz(«theta») q;', 'scope', /no parameter called theta/],
  ['rz(«1 / 0») q;', 'scalar', /not a finite real number/],
  ['gate g(t) a { rz(«ln(t)») a; }\ng(-1) q;', 'scalar', /not a finite real number/],
  ['gate g a { «g» a; }', 'scope', /no gate called g/],
  ['gate g a { h «q»; }', 'scope', /has no qubit called q/],
  ['gate g a { «measure» a -> c; }', 'syntax', /Expected a gate/],
  ['gate g a, «a» { }', 'scope', /already/],
  ['gate g a { } gate «g» a { x a; }', 'scope', /already a gate called g/],
  ['gate g a { h a«;»', 'syntax', /Expected }/],
  ['creg «q»[1];', 'scope', /already a register called q/],
  ['if («q» == 1) x q;', 'type', /q is a quantum register/],
  ['opaque magic(t) a; «magic»(1) q;', 'scope', /magic is opaque/],
  ['include «"mine.inc"»;', 'scope', /Only qelib1.inc/],
  ['«qubit»[2] p;', 'syntax', /OpenQASM 3/],
  ['«c»[0] = measure q[0];', 'syntax', /OpenQASM 3/],
  ['qreg wide[«999999999»];', 'limit', /4,096 qubits/],
])('%s', (marked, code, message) => {
  const [from, to] = [marked.indexOf('«'), marked.indexOf('»') - 1];
  expect(faultOf(START + marked.replace(/[«»]/g, ''))).toEqual({
    severity: 'error',
    code,
    message: expect.stringMatching(message),
    ...{ line: 4, column: from + 1, endLine: 4, endColumn: to + 1 },
  });
});

test.each([
  ['// new\r\nOPENQASM 4.0;\nqubit q;', 2, /versions 2 and 3/],
  ['qubit q;\n\u001b[0mh q;', 2, /invisible character U\+001B/],
  ['OPENQASM 3;', 1, /no qubits/],
  ['qubit q;\n/* h q;', 2, /never closed/],
  ['OPENQASM 2.0;\nqreg q[1];\nh q;', 3, /include "qelib1.inc"/],
  ['', 1, /no qubits/],
])('the file %j', (source, line, message) => {
  expect(faultOf(source)).toMatchObject({ line, message: expect.stringMatching(message) });
});

const START_3 = `${HEADER_3}qubit[2] q; bit[2] c; input angle a;\n`;

test.each([
  [
    'c = measure q; «while (c != 0)» { h q; c = measure q; }',
    'limit',
    /while loop runs until a measurement/,
  ],
  [
    '«while (true)» { h q; c = measure q; if (c[0]) break; }',
    'limit',
    /while loop runs until a measurement/,
  ],
  ['«while (true)» { }', 'limit', /while loop does not end/],
  ['«extern» vote(bit[3]) -> bit;', 'syntax', /extern/],
  ['«defcal» x $0 { play(f, w); }', 'syntax', /defcal describes pulses/],
  ['«cal» { extern port d0; }', 'syntax', /cal describes pulses/],
  ['«defcalgrammar» "openpulse";', 'syntax', /defcalgrammar describes pulses/],
  ['«#pragma braket unitary([[0, 1], [1, 0]]) q[0]»', 'syntax', /applies a matrix/],
  ['«complex»[float] z;', 'type', /complex/],
  ['input int «n»;', 'type', /angle or a float/],
  ['«if (a)» x q;', 'type', /depends on an input/],
  ['«pow(a) @ h q»;', 'type', /depends on an input/],
  ['c = measure q; x q[«c[0]»];', 'type', /depends on a measurement/],
  ['rz(«pi ^ 2») q;', 'type', /a power is written \*\*/],
  ['«ctrl @ x q[0]»;', 'type', /With its controls, x takes 2 qubits/],
  ['gate g b { reset b; } «inv @ g q»;', 'type', /g resets a qubit/],
  ['const int n = 2; «n = 3»;', 'type', /constant/],
  ['«c = "101"»;', 'type', /3 bits into 2 bits/],
  ['x q[0:«0»:1];', 'type', /step of a range/],
  ['«let r = q ++ q[0]»;', 'linearity', /share a qubit/],
  ['«break»;', 'syntax', /only in a loop/],
  ['if (true) { «qubit» r; }', 'syntax', /outside every block/],
  ['def f(qubit b) { } f(«q»);', 'type', /b stands for 1 qubit, but is given 2/],
  ['{ int k = 1; } rz(«k») q;', 'scope', /no variable called k/],
])('version 3: %s', (marked, code, message) => {
  const [from, to] = [marked.indexOf('«'), marked.indexOf('»') - 1];
  expect(faultOf(START_3 + marked.replace(/[«»]/g, ''))).toMatchObject({
    ...{ code, message: expect.stringMatching(message) },
    ...{ line: 4, column: from + 1, endLine: 4, endColumn: to + 1 },
  });
});

test.each([
  'for int k in [0:1000000000000] { }',
  'for int k in [0:1000000000000] h q;',
  'def f(int n) { f(n + 1); } f(0);',
  'int n = 2 ** 2 ** 40;',
  'array[int, 100000, 100000] big;',
  'qubit[40] r; bit[40] m = measure r; if (popcount(m) == 20) x q;',
  `${'if (true) '.repeat(100_000)} x q;`,
  `rz(${'a + '.repeat(100_000)} 1) q;`,
])('unrolling case %# ends in a limit error', (body) => {
  expect(faultOf(START_3 + body)).toMatchObject({ code: 'limit', line: 4 });
});

const tower = (levels: number, calls: (below: string) => string) =>
  `gate g0(t) a { rz(t) a; }` +
  Array.from({ length: levels }, (_, at) => `gate g${at + 1}(t) a { ${calls(`g${at}`)} }`).join(
    '',
  ) +
  `g${levels}(1) q[0];`;

test.each([
  ['open brackets', `rz(${'('.repeat(100_000)}`],
  ['deep gates', tower(2000, (below) => `${below}(t) a;`)],
  ['gates that double', tower(60, (below) => `${below}(2*t) a; ${below}(2*t+1) a;`)],
  ['a million operations', `qreg w[4000]; ${'h w;'.repeat(250)}`],
  ['bits past the width', 'qreg w[4091]; measure q -> c; h q;'],
])('%s end in a limit error', (_, body) => {
  expect(faultOf(START + body)).toMatchObject({ code: 'limit', line: 4 });
});

test('what lies just within the limits of nesting imports', () => {
  const body = `${tower(249, (below) => `${below}(t) a;`)} rz(${'('.repeat(249)}1${')'.repeat(249)}) q;`;
  expect(importQasm(START + body).diagnostics).toEqual([]);
});

const SOUND = [
  `${START} gate g ( t ) a , b { rx ( - t / 2 ) a ; cx a , b ; } h q ; g ( pi ^ 2 ) q [ 0 ] , r [ 1 ] ;
    measure q -> c ; if ( c == 1 ) reset r ; barrier q ; qreg e [ 0 ] ; creg f [ 0 ] ; measure e -> f ;`,
  `${START_3} const float w = pi / 3 ; gate g ( t ) u , v { pow ( t ) @ h u ; ctrl @ rz ( 1 / t ) u , v ; gphase ( t ) ; }
    inv @ g ( w ) q [ 0 ] , q [ - 1 ] ; pow ( 3 ) @ negctrl @ U ( a , 2 ** 2 , sin ( 30 ) ) $1 , q [ 1 ] ; /* note */`,
  `${START_3} def f ( qubit u , int n ) -> bit { if ( n > 1 ) return 0 ; else h u ; return measure u ; } let r = q [ 1 : - 1 : 0 ] ;
    for uint k in { 0 , 1 } { c [ k ] = f ( r [ k ] , k ) ; if ( c [ 0 ] && ! c [ 1 ] ) continue ; reset q ; }`,
  `${START_3} array [ uint [ 2 ] , 2 ] m = { 1 , 2 } ; angle [ 3 ] z = pi ; h q ; measure q -> c ; z [ 0 ] = c [ 1 ] ; z <<= 1 ; p ( z ) q ;
    switch ( int ( c ) ) { case 0 , m [ 1 ] { c ^= "11" ; } default { end ; } } box { delay [ 2 ns ] q ; } while ( m [ 0 ] < 3 ) m [ 0 ] += 1 ;`,
];

test.each(SOUND)('damage to circuit %# gives a located error or a document that runs', (sound) => {
  const words = sound.split(/ +/);
  const others = fc.constantFrom(
    '"',
    '😀',
    '0',
    '1e999',
    '0.5',
    '\n',
    ...SOUND.join(' ').split(/\s+/),
  );
  const damage = fc.tuple(
    fc.nat(words.length - 1),
    fc.oneof(fc.constant(''), fc.constantFrom(...words), others),
  );
  let accepted = 0;
  fc.assert(
    fc.property(fc.array(damage, { maxLength: 2 }), (changes) => {
      const source = Object.assign([...words], Object.fromEntries(changes)).join(' ');
      const { text, diagnostics } = importQasm(source);
      if (text === null) {
        expect(diagnostics).toMatchObject([{ severity: 'error' }]);
        expect(diagnostics[0].endLine).toBeLessThanOrEqual(source.split('\n').length);
      } else {
        expect(outcomes(text).reduce((sum, { probability }) => sum + probability, 0)).toBeCloseTo(
          1,
          9,
        );
        accepted++;
      }
    }),
    { seed: 3, numRuns: 100 },
  );
  expect(accepted).toBeGreaterThan(10);
});
