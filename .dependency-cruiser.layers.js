/**
 * The order of the folders and files in each part, from the bottom up. Each may import only those
 * before it, types included. docs/architecture.md draws the same order.
 */
export const LAYERS = {
  core: [
    'span.ts',
    'memo.ts',
    'style.ts',
    'chance.ts',
    'diagnostic.ts',
    'limits.ts',
    'drawing',
    'numbers',
    'syntax',
    'library',
    'bases',
    'types',
    'program.ts',
    'runnable.ts',
    'proofs',
    'reduce',
    'evaluate',
    'reports',
    'expand',
    'edit',
    'tree',
    'wires',
    'geometry',
    'inspect',
    'graph',
    'formats',
    'index.ts',
  ],
  main: [
    'failure.ts',
    'queue.ts',
    'assets.ts',
    'engine',
    'bridge',
    'storage',
    'services',
    'browser',
    'electron',
    'cli',
  ],
  renderer: [
    'icon.svg',
    'bridge',
    'state',
    'ui',
    'documents',
    'sweep',
    'parameters',
    'bases',
    'outcomes',
    'editor',
    'text',
    'wires',
    'graph',
    'export',
    'help',
    'shell',
    'App.svelte',
    'main.ts',
  ],
};

const pattern = (part, names) => `^${part}/(${names.join('|').replaceAll('.', '\\.')})(/|$)`;

const forbidden = Object.entries(LAYERS).flatMap(([part, order]) => [
  ...order.map((name, index) => ({
    name: `${part}/${name}-imports-only-below`,
    severity: 'error',
    from: { path: pattern(part, [name]) },
    to: { path: `^${part}/`, pathNot: pattern(part, order.slice(0, index + 1)) },
  })),
  {
    name: `${part}-has-an-order`,
    comment: 'Give a new folder its place in LAYERS.',
    severity: 'error',
    from: { path: `^${part}/`, pathNot: pattern(part, order) },
    to: {},
  },
]);

export default {
  forbidden,
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
