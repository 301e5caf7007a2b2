import { expect, test } from 'vitest';
import { check, run } from '../../../core/index.ts';
import { gateDefinition, GATES, gateUse } from '../../../core/library/gates.ts';
import { expectSameOutcomes } from '../vectors.ts';

const LIBRARY = GATES.map(gateDefinition).join('\n');
const STATE = '(0.6|0> + 0.8i|1>)';
const outcomesOf = (term: string) => run(`${LIBRARY}\ndef main = ${term}`).outcomes;

test('every gate has its declared type, and a first use that is well typed', () => {
  const uses = GATES.map((gate, index) => `def use${index} = ${gateUse(gate)}`).join('\n');
  expect(check(`${LIBRARY}\n${uses}`).diagnostics).toEqual([]);
});

test.each([
  [`Sdg (S ${STATE})`, STATE],
  [`Tdg (T ${STATE})`, STATE],
  [`Phase[π/4] ${STATE}`, `T ${STATE}`],
  [`Rx[0.7] ${STATE}`, `cos(0.35) ${STATE} − i sin(0.35) NOT ${STATE}`],
  [`Ry[0.7] ${STATE}`, `cos(0.35) ${STATE} − i sin(0.35) Y ${STATE}`],
  [`Rz[0.7] ${STATE}`, `cos(0.35) ${STATE} − i sin(0.35) Z ${STATE}`],
  [`U[0.7, 1.1, 2.3] ${STATE}`, `Phase[1.1] (Ry[0.7] (Phase[2.3] ${STATE}))`],
  [`U[π/2, 0, π] ${STATE}`, `HS ${STATE}`],
])('%s is %s', (term, same) => {
  expect(outcomesOf(term)).toHaveLength(1);
  expectSameOutcomes(outcomesOf(term), outcomesOf(same));
});
