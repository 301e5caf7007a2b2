/** What the window needs to hold, edit and print a document. */
const WINDOW_CORE = [
  '^core/(drawing|numbers|syntax|library|bases|edit|tree|wires|geometry|formats)/',
  '^core/(style|diagnostic|limits|memo)\\.ts$',
  '^core/(reduce|types)/catalog\\.ts$',
  '^core/graph/(picture|conditions)\\.ts$',
];

export default {
  forbidden: [
    {
      name: 'core-is-pure',
      comment: 'The core runs anywhere: no Node, DOM or Electron, and nothing of the app.',
      severity: 'error',
      from: { path: '^core/' },
      to: {
        path: '^(main|renderer|build|bench|tests)/|node_modules/(electron|svelte|ws)/',
      },
    },
    {
      name: 'no-node-in-core-or-window',
      severity: 'error',
      from: { path: '^(core|renderer)/' },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'window-takes-only-types',
      comment: 'The main process runs the checker and the reducer. Ask it through the bridge.',
      severity: 'error',
      from: { path: '^renderer/' },
      to: { path: '^(core|main)/', pathNot: WINDOW_CORE, reachable: true },
    },
    {
      name: 'main-does-not-draw',
      severity: 'error',
      from: { path: '^main/' },
      to: { path: '^(renderer|build|bench|tests)/' },
    },
    {
      name: 'electron-stays-in-its-shell',
      comment: 'Importing it from Node would start its download.',
      severity: 'error',
      from: { pathNot: '^main/electron/' },
      to: { path: 'node_modules/electron/' },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    // Imports of types vanish in compilation, so the rules see only imports of values.
    tsPreCompilationDeps: false,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
