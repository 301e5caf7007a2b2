import { expect, it } from 'vitest';
import { EXAMPLE_GROUPS, readHead } from '../../../renderer/help/examples.ts';

it('gives each card its title and summary in a checkout with CRLF', () => {
  for (const { text, title, summary, watch } of EXAMPLE_GROUPS.flatMap((one) => one.examples)) {
    expect(title).not.toBe('');
    expect(readHead(text.replaceAll('\n', '\r\n'))).toEqual({ title, summary, watch });
  }
});
