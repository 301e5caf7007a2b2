<script lang="ts">
  import { textWidth } from '../../core/drawing/text-width.ts';
  import type { CentredBox, GraphEdge } from '../../core/graph/picture.ts';
  import type { Camera } from './camera.svelte.ts';
  import { overlap } from './geometry.ts';

  /** From far away, the branches keep their labels at a legible size, as far as there is room for them. */
  let { edges, camera }: { edges: readonly GraphEdge[]; camera: Camera } = $props();

  const MOST = 120;
  const SIZE = 11;

  /** Where each label goes on a screen that is only zoomed, so that panning reckons nothing anew. */
  const scale = $derived(camera.view.k);
  const placed = $derived.by(() => {
    const boxFor = ({ label }: GraphEdge, text: string): CentredBox => ({
      ...{ x: label.x * scale, y: label.y * scale },
      ...{ width: textWidth(text, SIZE) + 4, height: SIZE + 3 },
    });
    const branches = edges.filter(({ kind }) => kind === 'branch').slice(0, 8 * MOST);
    const crowded = (whole: boolean, row: readonly GraphEdge[]): boolean =>
      row.some(
        (edge, at) =>
          at > 0 &&
          overlap(
            ...([edge, row[at - 1]].map((one) => boxFor(one, wordsOf(one, whole))) as [
              CentredBox,
              CentredBox,
            ]),
          ),
      );
    const whole = !crowded(true, branches) && scale > 0.6;
    const kept: (CentredBox & { edge: GraphEdge; text: string })[] = [];
    for (const edge of branches) {
      const text = wordsOf(edge, whole);
      const box = boxFor(edge, text);
      if (kept.length < MOST && !kept.some((other) => overlap(box, other)))
        kept.push({ ...box, edge, text });
    }
    return kept;
  });

  function wordsOf({ label }: GraphEdge, whole: boolean): string {
    return whole ? `${label.text}  ${label.detail}` : label.detail;
  }
</script>

<div class="far-labels" aria-hidden="true" style:translate="{camera.view.x}px {camera.view.y}px">
  {#each placed as { edge, text, x, y } (edge.id)}
    <span
      class={['math', { excluded: edge.excluded }]}
      style:translate="calc({x}px - 50%) {y - 7}px"
    >
      {text}
    </span>
  {/each}
</div>

<style>
  div,
  span {
    position: absolute;
    top: 0;
    left: 0;
    pointer-events: none;
  }
  span {
    padding: 0 2px;
    border-radius: 4px;
    background: var(--accent-soft);
    font-size: 11px;
    font-weight: 600;
    line-height: 14px;
    white-space: pre;
  }
  .excluded {
    background: var(--surface);
    color: var(--ink-muted);
    font-weight: 400;
  }
</style>
