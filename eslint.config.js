import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { LAYERS } from './.dependency-cruiser.layers.js';

/** dependency-cruiser sees a component only once it is compiled, and so misses its imports of types. */
const componentLayers = (LAYERS.renderer ?? []).slice(0, -1).map((name, index) => {
  const regex = `^(\\.\\./)+(${LAYERS.renderer.slice(index + 1).join('|')})/`;
  const message = `${name} may import only the folders below it.`;
  return {
    files: [`renderer/${name}/**/*.svelte`],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
});

export default defineConfig(
  globalIgnores(['dist', '.dev', 'release', 'test-results', 'playwright-report']),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  {
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  { ignores: ['core/**', 'renderer/**'], languageOptions: { globals: globals.node } },
  { files: ['renderer/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    rules: {
      // The type checker knows the DOM's types, which this rule does not.
      'no-undef': 'off',
      // Collections are replaced whole under `$state.raw`, never changed in place.
      'svelte/prefer-svelte-reactivity': 'off',
    },
  },
  {
    files: ['**/*.ts', '**/*.svelte'],
    ignores: ['tests/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  ...componentLayers,
  {
    files: ['core/**'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer', 'console'],
    },
  },
);
