import { bothWays, expect, test } from './fixtures.ts';

const CIRCUIT = `OPENQASM 3.0;
include "stdgates.inc";
input angle θ;
gate link a, b { h a; cx a, b; }
qubit[2] pair; bit[2] c;
// Entangle them.
link pair[0], pair[1];
c[0] = measure pair[0];
if (c[0]) x pair[1];
ry(θ + 1/2) pair[1];
c[1] = measure pair[1];
`;

test('a circuit opens on the wires as it was written, and goes out again', async ({ studio }) => {
  const page = await studio.open({ text: CIRCUIT, name: 'undo.qasm' });
  const term = page.getByRole('region', { name: 'Term' });
  await expect(
    term.getByRole('listbox', { name: 'Steps' }).getByRole('option').first(),
  ).toHaveAccessibleName(/^link on/);
  await expect(term.getByText('pair[1]', { exact: true })).toBeVisible();
  await expect(page.getByRole('slider', { name: 'θ' })).toBeVisible();
  await expect(
    page.getByText('undo.qasm, line 10: OpenQASM 3 divides whole numbers'),
  ).toBeVisible();

  await bothWays(async (use) => {
    for (const [version, test] of [
      [3, 'if (c[0]) { x q[1]; }'],
      [2, 'if (c0 == 1) x q[1];'],
    ]) {
      await use(page.getByRole('button', { name: 'Export', exact: true }));
      const { name, text } = await studio.saved(() =>
        use(page.getByRole('menuitem', { name: `Circuit as OpenQASM ${version}` })),
      );
      expect(name).toBe('undo-circuit.qasm');
      expect(text).toContain(`OPENQASM ${version}.0;`);
      expect(text).toContain(test);
    }
  });
});
