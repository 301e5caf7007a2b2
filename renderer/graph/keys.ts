import type { Command, KeyNote } from '../state/commands.svelte.ts';
import type { GraphContext } from './context.ts';
import type { Camera } from './camera.svelte.ts';
import type { Playback } from './playback.svelte.ts';
import type { GraphStore } from './graph.svelte.ts';
import { having } from './questions.svelte.ts';

const group = 'Reduction';

export const KEY_NOTES: readonly KeyNote[] = [
  { group, title: 'Play or pause', keys: ['Space'] },
  {
    group,
    title: 'Step forward, step back (→ ← in a tree that grows to the right)',
    keys: ['↓', '↑'],
  },
  { group, title: 'Choose another branch or redex (↑ ↓ in such a tree)', keys: ['←', '→'] },
  { group, title: 'Open the run, or draw the steps from here', keys: ['O'] },
  { group, title: 'Fold or unfold what follows a measurement', keys: ['F'] },
  { group, title: 'Pin the chosen branch as a condition', keys: ['P'] },
  { group, title: 'Select the source of the node', keys: ['S'] },
  { group, title: 'Run to the next measurement', keys: ['M'] },
  { group, title: 'Go to the start, go to the end', keys: ['Home', 'End'] },
  { group, title: 'Zoom in, zoom out, fit', keys: ['+', '−', '0'] },
  ...[
    { title: 'Next slide', keys: ['→', 'Space', 'PageDown'] },
    { title: 'Previous slide', keys: ['←', 'PageUp'] },
    { title: 'Choose a branch of a measurement', keys: ['↑', '↓'] },
    { title: 'Roll for a branch', keys: ['R'] },
    { title: 'First slide, last slide', keys: ['Home', 'End'] },
    { title: 'Leave the presentation', keys: ['Escape'] },
  ].map((note) => ({ ...note, group: 'Presentation' })),
];

/** What each key does while the graph has the focus. */
export function keyActions(
  playback: Playback,
  camera: Camera,
  { questions }: GraphStore,
): Partial<Record<string, () => void>> {
  const { player, chart } = playback;
  const { node, edge } = player;
  const down = chart.picture.direction === 'down';
  const turn = (by: number): void => {
    const edges = chart
      .leaving(node.id)
      .toSorted((a, b) => a.label.x - b.label.x || a.label.y - b.label.y);
    if (edge) playback.choose(edges[(edges.indexOf(edge) + by + edges.length) % edges.length]);
  };
  return {
    ' ': () => (player.playing ? player.pause() : player.play()),
    [down ? 'ArrowDown' : 'ArrowRight']: () => playback.forward(),
    [down ? 'ArrowUp' : 'ArrowLeft']: () => player.back(),
    [down ? 'ArrowLeft' : 'ArrowUp']: () => turn(-1),
    [down ? 'ArrowRight' : 'ArrowDown']: () => turn(1),
    o: () => (edge?.opens ? playback.toggle(edge, edge.opens) : node.open && playback.grow(node)),
    f: () => playback.fold(node),
    p: () => questions.toggle(...(edge?.values ?? []).map(having)),
    s: () => playback.select(node),
    m: () => player.toMeasurement(),
    Home: () => playback.restart(),
    End: () => player.scrub(player.flow.end),
    '+': () => camera.zoomBy(1.5),
    '=': () => camera.zoomBy(1.5),
    '-': () => camera.zoomBy(1 / 1.5),
    '0': () => camera.fit(chart.picture),
  };
}

export function playbackCommands({ graph, layout }: GraphContext, playback: Playback): Command[] {
  const { player } = playback;
  const command = (id: string, title: string, run: () => void): Command => ({
    id: `graph.${id}`,
    title,
    group,
    run: () => {
      layout.reveal('Reduction');
      run();
    },
  });
  return [
    command('play', 'Play the reduction', () => player.play()),
    command('present', 'Present', () => graph.present()),
    command('joint', 'Joint distribution', () => (graph.questions.tableOpen = true)),
    command('forward', 'Step forward', () => playback.forward()),
    command('back', 'Step back', () => player.back()),
    command('measurement', 'Run to the next measurement', () => player.toMeasurement()),
  ];
}
