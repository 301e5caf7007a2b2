<script lang="ts">
  import { LEGIBLE_SCALE, type Picture } from '../../core/graph/picture.ts';
  import type { Camera } from './camera.svelte.ts';

  /** The headings of the levels, beside the tree. They keep their size, and say less as it shrinks. */
  let { picture, camera, size }: { picture: Picture; camera: Camera; size: number } = $props();

  const LINE = 13;
  const down = $derived(picture.direction === 'down');
  const placed = $derived.by(() => {
    const { k, x, y } = camera.view;
    const [origin, length] = down ? [y, camera.height] : [x, camera.width];
    const least = size * (down ? LINE : 44);
    let free = -Infinity;
    return picture.levels.flatMap((level, index) => {
      const next = picture.levels.at(index + 1);
      const [from, to] = [origin + k * level.from, next ? origin + k * next.from : Infinity];
      if (to < 0 || from > length) return [];
      const full = k > size * LEGIBLE_SCALE - 0.01;
      const own = down ? size * LINE * (1 + (full ? level.lines.length : 0)) : Infinity;
      // The heading of a level that has scrolled partly out of sight stays at the edge.
      const start = from < 0 && own < Infinity ? Math.min(0, to - own) : from;
      // The start gives way to the first measurement.
      if (from < free || (level.sources.length === 0 && to - from < least)) return [];
      free = from + least;
      return [{ level, index, full, rule: from, start, room: Math.max(least, to - start) }];
    });
  });
</script>

<ol
  class={picture.direction}
  aria-label="Levels"
  style:--size={size}
  style:--gutter="{size * picture.gutter}px"
>
  {#each placed as { level, index, full, rule, start, room } (index)}
    <li style:--start="{start}px" style:--room="{Math.min(room, 400)}px">
      {#if index > 0}<span class="rule" style:--at="{rule - start}px"></span>{/if}
      <strong class={{ muted: level.sources.length === 0 }}>{level.title}</strong>
      {#each full ? level.lines : [] as line, at (at)}<span class="math">{line}</span>{/each}
    </li>
  {/each}
</ol>

<style>
  ol {
    position: absolute;
    inset: 0;
    margin: 0;
    padding: 0;
    overflow: clip;
    color: var(--ink-muted);
    font-size: calc(11px * var(--size));
    line-height: calc(13px * var(--size));
    list-style: none;
    white-space: nowrap;
  }
  li {
    position: absolute;
    top: 0;
    left: 0;
    display: flex;
    flex-direction: column;
  }
  strong {
    overflow: hidden;
    font-family: var(--font-math);
    font-weight: 650;
    text-overflow: ellipsis;
    word-spacing: 0.12em;
  }
  strong:not(.muted) {
    color: var(--ink);
  }
  .rule {
    position: absolute;
    background: var(--line);
  }
  .down {
    li {
      width: calc(var(--gutter) + 4px);
      padding: 2px 0 0 8px;
      translate: 0 var(--start);
    }
    .rule {
      top: calc(var(--at) - 1px);
      left: 0;
      width: 100vw;
      height: 1px;
    }
  }
  .right {
    li {
      width: var(--room);
      padding-top: 4px;
      translate: var(--start) 0;
    }
    .rule {
      top: 0;
      left: calc(var(--at) - 4px);
      width: 1px;
      height: 100vh;
    }
  }
</style>
