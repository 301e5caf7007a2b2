import type { Command, KeyNote } from '../state/commands.svelte.ts';
import type { WindowContext } from '../state/context.ts';
import type { Camera } from './camera.svelte.ts';
import type { Playback } from './playback.svelte.ts';

const group = 'Reduction';

export const KEY_NOTES: readonly KeyNote[] = [
  { group, title: 'Play or pause', keys: ['Space'] },
  { group, title: 'Step forward, step back', keys: ['↓', '↑'] },
  { group, title: 'Choose another branch or redex', keys: ['←', '→'] },
  { group, title: 'Open the run, or draw the steps from here', keys: ['O'] },
  { group, title: 'Run to the next measurement', keys: ['M'] },
  { group, title: 'Go to the start, go to the end', keys: ['Home', 'End'] },
  { group, title: 'Zoom in, zoom out, fit', keys: ['+', '−', '0'] },
];

/** What each key does while the graph has the focus. */
export function keyActions(
  playback: Playback,
  camera: Camera,
): Partial<Record<string, () => void>> {
  const { player, chart } = playback;
  const { node, edge } = player;
  const turn = (by: number): void => {
    const edges = chart.leaving(node.id).toSorted((a, b) => a.label.x - b.label.x);
    if (edge) player.choose(edges[(edges.indexOf(edge) + by + edges.length) % edges.length]);
  };
  return {
    ' ': () => (player.playing ? player.pause() : player.play()),
    ArrowDown: () => playback.forward(),
    ArrowUp: () => player.back(),
    ArrowLeft: () => turn(-1),
    ArrowRight: () => turn(1),
    o: () => (edge?.opens ? playback.toggle(edge.opens) : node.open && playback.grow(node.id)),
    m: () => player.toMeasurement(),
    Home: () => playback.restart(),
    End: () => player.scrub(player.flow.end),
    '+': () => camera.zoomBy(1.5),
    '=': () => camera.zoomBy(1.5),
    '-': () => camera.zoomBy(1 / 1.5),
    '0': () => camera.fit(chart.picture),
  };
}

export function playbackCommands({ layout }: WindowContext, playback: Playback): Command[] {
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
    command('forward', 'Step forward', () => playback.forward()),
    command('back', 'Step back', () => player.back()),
    command('measurement', 'Run to the next measurement', () => player.toMeasurement()),
  ];
}
