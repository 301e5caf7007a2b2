<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import X from '@lucide/svelte/icons/x';
  import { Dialog } from 'bits-ui';
  import { onMount } from 'svelte';
  import { on } from 'svelte/events';
  import Formula from '../ui/Formula.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { useGraph } from './context.ts';
  import GraphView from './GraphView.svelte';
  import type { Playback } from './playback.svelte.ts';
  import { slidesOf } from './slides.ts';

  const { graph } = useGraph();

  /** The run for a lecture: one definition or measurement at a time, in large type. */
  let { playback }: { playback: Playback } = $props();

  const MOST_BRANCHES = 8;
  let content = $state<HTMLElement | null>(null);
  const { player } = $derived(playback);
  const slides = $derived(slidesOf(player.flow));
  const at = $derived(slides.findLastIndex(({ node }) => node.rank <= player.destination));
  const { node, heading, after, result, told = [] } = $derived(slides[at]);
  const branches = $derived(
    playback.chart.leaving(node.id).filter(({ kind }) => kind === 'branch'),
  );
  const taken = $derived(branches.findIndex((edge) => player.flow.walk.includes(edge)));
  const first = $derived(taken - (taken % MOST_BRANCHES));
  const qubits = $derived(node.inTree?.state ?? '');
  const close = (): void => void (graph.presenting = false);
  const values = $derived(
    (node.inTree?.values ?? []).filter(({ name }) => !told.some((one) => one.name === name)),
  );

  $effect(() => {
    const end = slides[slides.length - 1].node.inTree;
    if (end?.folded) graph.presented = end.branch;
  });

  function go(index: number): void {
    const slide = slides[Math.max(0, Math.min(slides.length - 1, index))];
    player.glideTo(slide.node.rank);
  }

  function turn(by: number): void {
    const edge = branches.at((taken + by) % branches.length);
    if (edge) player.choose(edge);
    else go(at + by);
  }

  /** A presenter's clicker sends Page Up and Page Down, or arrows. */
  const KEYS: Partial<Record<string, () => void>> = {
    ...Object.fromEntries(['ArrowRight', 'PageDown', ' '].map((key) => [key, () => go(at + 1)])),
    ...Object.fromEntries(
      ['ArrowLeft', 'PageUp', 'Backspace'].map((key) => [key, () => go(at - 1)]),
    ),
    ArrowDown: () => (branches.length > 1 ? turn(1) : go(at + 1)),
    ArrowUp: () => (branches.length > 1 ? turn(-1) : go(at - 1)),
    Home: () => go(0),
    End: () => go(slides.length - 1),
    r: () => branches.length > 1 && playback.roll(),
  };

  function press(event: KeyboardEvent): void {
    const action = KEYS[event.key];
    const own = event.key === ' ' && event.target instanceof HTMLButtonElement;
    if (!action || own || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    content?.focus();
    action();
  }

  onMount(() => {
    player.leading = player.flowing = true;
    let [entered, closed] = [false, false];
    const leave = (): unknown => document.fullscreenElement && document.exitFullscreen();
    // Where the system refuses the whole screen, the presentation fills the window.
    if (navigator.userActivation.isActive) {
      document.documentElement.requestFullscreen().then(
        () => (closed ? leave() : (entered = true)),
        () => undefined,
      );
    }
    // A browser takes Escape for itself, to leave the whole screen.
    const stop = on(document, 'fullscreenchange', () => {
      if (entered && !document.fullscreenElement) close();
    });
    return () => {
      closed = true;
      stop();
      leave();
    };
  });
</script>

<Dialog.Root bind:open={() => true, close}>
  <Dialog.Portal>
    <Dialog.Content
      bind:ref={content}
      class="presentation"
      aria-label="Presentation"
      preventScroll={false}
      onkeydown={press}
      onOpenAutoFocus={(event) => (event.preventDefault(), content?.focus())}
    >
      <div class="slide" aria-live="polite">
        <h2 class="math">{heading}</h2>
        {#if after}<p class="muted math">After {after}, the state is</p>{/if}
        {#if result}
          <p class="result">
            <Formula term={result.whole ?? result.text} />
            <span class="muted math">with probability {result.detail}</span>
          </p>
        {/if}
        <p
          class={['state', { long: qubits.length > 70, longer: qubits.length > 260 }]}
          data-testid="slide-state"
        >
          <Formula term={qubits} />
        </p>
        <p class="values">
          {#each values as { name, value } (name)}<Formula term="{name} = {value}" />{/each}
        </p>
        {#if branches.length > 1}
          <div class="branches" role="group" aria-label="Branches">
            {#each branches.slice(first, first + MOST_BRANCHES) as edge (edge.id)}
              <button
                type="button"
                class="button"
                aria-pressed={edge === branches[taken]}
                onclick={() => (player.take(edge), content?.focus())}
              >
                <Formula term={edge.label.text} /><strong class="math">{edge.label.detail}</strong>
              </button>
            {/each}
          </div>
        {/if}
      </div>
      <GraphView {playback} slide />
      <div class="bar muted">
        <IconButton icon={ChevronLeft} label="Previous" onclick={() => go(at - 1)} />
        <span data-testid="slide-count">{at + 1} / {slides.length}</span>
        <IconButton icon={ChevronRight} label="Next" onclick={() => go(at + 1)} />
        <span class="hint">
          {branches.length > 1 ? '↑ ↓ choose a branch, R rolls for one' : ''}
        </span>
        <IconButton icon={X} label="Leave the presentation" shortcut="Escape" onclick={close} />
      </div>
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>

<style>
  :global(.presentation) {
    position: fixed;
    inset: 0;
    z-index: var(--layer-dialog);
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr) minmax(0, 1fr);
    background: var(--surface);
    outline: none;
  }
  .slide {
    display: flex;
    flex-direction: column;
    gap: 0.7em;
    padding: 1.6em 1.3em 0.6em;
    overflow-y: auto;
    border-right: 1px solid var(--line);
    font-size: clamp(20px, 2.1vw, 48px);
    line-height: 1.3;
  }
  h2 {
    font-size: 1.3em;
    font-weight: 650;
    word-spacing: 0.12em;
  }
  .result {
    font-size: 1.15em;
  }
  .result .muted {
    display: block;
    font-size: 0.8em;
  }
  .state {
    padding: 0.5em 0.6em;
    border-radius: var(--radius-lg);
    background: var(--surface-sunken);
    box-shadow: 0 0 0 1px var(--line);
    font-size: 1.35em;
    overflow-wrap: anywhere;
  }
  .state.long {
    font-size: 1em;
  }
  .state.longer {
    font-size: 0.8em;
  }
  .values,
  .branches {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3em 1em;
  }
  .branches {
    gap: 0.4em;
    margin-top: auto;
  }
  .branches button {
    gap: 0.5em;
    height: auto;
    padding: 0.25em 0.6em;
    font-size: 0.85em;
  }
  .bar {
    display: flex;
    grid-column: 1 / -1;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-1) var(--space-3);
    border-top: 1px solid var(--line);
    font-size: var(--text-lg);
  }
  .hint {
    flex: 1;
    margin-left: var(--space-4);
  }
</style>
