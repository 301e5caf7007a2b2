import { expect, it } from 'vitest';
import { EXAMPLE_GROUPS, featuresOf, readHead } from '../../../renderer/help/examples.ts';

it('gives each card its title and summary in a checkout with CRLF', () => {
  for (const { text, title, summary, watch } of EXAMPLE_GROUPS.flatMap((one) => one.examples)) {
    expect(title).not.toBe('');
    expect(readHead(text.replaceAll('\n', '\r\n'))).toEqual({ title, summary, watch });
  }
});

it.each([
  ['mach-zehnder.lsx', ['wires', 'sliders', 'templates']],
  ['teleportation-bell.lsx', ['joint measurement']],
  ['third-basis.lsx', ['own basis']],
  ['no-cloning.lsx', []],
])('says what %s shows off', (name, features) => {
  const example = EXAMPLE_GROUPS.flatMap((one) => one.examples).find((one) => one.name === name);
  expect(featuresOf(example!.text)).toEqual(features);
});
