import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT } from '../build/paths.ts';

const EXPORTED_TYPE = /^\s*export (?:abstract )?(?:type|interface|class) ([A-Z]\w*)/gm;

test('no exported type name stands for two things', () => {
  const homes = new Map<string, string[]>();
  for (const part of ['core', 'main', 'renderer']) {
    for (const file of readdirSync(join(PROJECT, part), { recursive: true, encoding: 'utf8' })) {
      if (!/\.(ts|svelte)$/.test(file)) continue;
      for (const [, name] of readFileSync(join(PROJECT, part, file), 'utf8').matchAll(
        EXPORTED_TYPE,
      )) {
        homes.set(name, [...(homes.get(name) ?? []), join(part, file)]);
      }
    }
  }
  expect(homes.get('Term')).toEqual([join('core', 'syntax', 'ast.ts')]);
  expect(Object.fromEntries([...homes].filter(([, files]) => files.length > 1))).toEqual({});
});
