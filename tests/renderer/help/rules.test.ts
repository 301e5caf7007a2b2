import katex from 'katex';
import { expect, test, vi } from 'vitest';
import { RULES } from '../../../renderer/help/rules.ts';
import { TEX_OPTIONS } from '../../../renderer/ui/tex.ts';

test('every rule typesets without an error or a warning', () => {
  const warn = vi.spyOn(console, 'warn');
  for (const { nameLatex, schema } of [...RULES.typing, ...RULES.reduction]) {
    expect(katex.renderToString(`${nameLatex} ${schema}`, TEX_OPTIONS)).toContain('katex-html');
  }
  expect(warn).not.toHaveBeenCalled();
});
