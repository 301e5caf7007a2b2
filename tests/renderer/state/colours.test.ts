import { readFileSync } from 'node:fs';
import { rgb } from 'd3';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readable } from '../../../renderer/state/colours.ts';

const AA = 4.5;
const [, light, dark] = readFileSync('renderer/ui/tokens.css', 'utf8').split(':root');

function luminance(colour: string) {
  const { r, g, b } = rgb(colour);
  const linear = (value: number) =>
    value <= 10.31 ? value / 255 / 12.92 : ((value / 255 + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
}

function contrast(a: string, b: string) {
  const [low, high] = [luminance(a), luminance(b)].sort((x, y) => x - y);
  return (high + 0.05) / (low + 0.05);
}

describe.each([
  ['light', light],
  ['dark', dark],
])('the %s theme', (theme, css) => {
  const tokens = (names: string) =>
    Array.from(css.matchAll(new RegExp(`--(?:${names}): (#\\w+)`, 'g')), (found) => found[1]);
  const grounds = tokens('backdrop|surface[\\w-]*|hover|selection|\\w+-soft');
  const worst = (ink: string) => Math.min(...grounds.map((ground) => contrast(ink, ground)));

  test('has AA contrast for every ink on every ground', () => {
    const inks = tokens('ink|ink-muted|accent|danger|warning|success|superposed|scalar|keyword');
    expect([inks.length, grounds.length]).toEqual([9, 11]);
    expect(inks.filter((ink) => worst(ink) < AA)).toEqual([]);
  });

  test('makes any colour that a user picks for a basis readable', () => {
    const channel = fc.nat(255);
    const property = fc.property(channel, channel, channel, (r, g, b) => {
      expect(worst(readable(rgb(r, g, b).formatHex(), theme === 'dark'))).toBeGreaterThan(AA);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
