import fc from 'fast-check';
import { expect, test } from 'vitest';
import { importQasm } from '../../../../core/formats/qasm/import.ts';
import { load } from '../../../../core/program.ts';
import { HEADER } from './support.ts';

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
  ['gate g a { } gate «g» a { }', 'scope', /already a gate called g/],
  ['gate g a { h a«;»', 'syntax', /Expected }/],
  ['creg «q»[1];', 'scope', /already a register called q/],
  ['if («q» == 1) x q;', 'type', /q is a quantum register/],
  ['«opaque magic»(t) a, b;', 'scope', /magic is opaque/],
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
  ['// new\r\nOPENQASM 3.0;\nqubit q;', 2, /OpenQASM 3/],
  ['OPENQASM 3;', 1, /OpenQASM 3/],
  ['OPENQASM 2.0;\nqreg q[1];\nh q;', 3, /include "qelib1.inc"/],
  ['', 1, /no qubits/],
])('the file %j', (source, line, message) => {
  expect(faultOf(source)).toMatchObject({ line, message: expect.stringMatching(message) });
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

test('a damaged circuit gives a diagnostic or a well-typed document, and never throws', () => {
  const words =
    `gate g ( t ) a , b { rx ( - t / 2 ) a ; cx a , b ; } h q ; g ( pi ^ 2 ) q [ 0 ] , r [ 1 ] ;
    measure q -> c ; if ( c == 1 ) reset r ; barrier q ; qreg e [ 0 ] ; creg f [ 0 ] ; measure e -> f ;`.split(
      /\s+/,
    );
  const damage = fc.tuple(fc.nat(words.length - 1), fc.constantFrom('', '', '"', '😀', ...words));
  let accepted = 0;
  fc.assert(
    fc.property(fc.array(damage, { maxLength: 2 }), (changes) => {
      const changed = Object.assign([...words], Object.fromEntries(changes));
      const { text, diagnostics } = importQasm(START + changed.join(' '));
      expect(text === null ? diagnostics.length - 1 : load(text).diagnostics.length).toBe(0);
      if (text !== null) accepted++;
    }),
    { seed: 3, numRuns: 400 },
  );
  expect(accepted).toBeGreaterThan(20);
});
