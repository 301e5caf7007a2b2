<script lang="ts">
  import { onMount } from 'svelte';
  import { shortened } from '../../core/wires/labels.ts';
  import { WIRE_METRICS } from '../../core/wires/layout.ts';
  import { useEditor } from '../editor/context.ts';
  import type { OtherView } from '../editor/state/views.svelte.ts';
  import { definitionMenu } from '../editor/tabs/definitions.svelte.ts';
  import type { MenuItem } from '../state/menu.svelte.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import Formula from '../ui/Formula.svelte';
  import { dragOnWires, pickUp } from './drag.svelte.ts';
  import DropCard from './DropCard.svelte';
  import Ends from './Ends.svelte';
  import Forms from './Forms.svelte';
  import GapState from './GapState.svelte';
  import Inputs from './Inputs.svelte';
  import { stepMenu } from './menus.ts';
  import { wireSections } from './palette.ts';
  import StatusBar from './StatusBar.svelte';
  import Track from './Track.svelte';
  import { WireEditor } from './wire-editor.svelte.ts';

  const app = useEditor();
  const { contextMenu, doc, tooltips, views } = app;

  const wires = new WireEditor(app);
  const { viewport } = wires;
  const { circuit, layout, drag, form, selection, stateGap } = $derived(wires);

  const blank = $derived(circuit.definition.body.kind === 'hole');
  const sections = $derived(
    wireSections(app).map(({ title, entries }) => ({
      title,
      entries: entries.map((entry) => ({
        ...entry,
        press: (event: PointerEvent) => dragOnWires(app, wires, event, entry.label, entry.item),
        use: () => pickUp(app, wires, entry.label, entry.item),
      })),
    })),
  );

  /** What stands before a circuit that is only a part of its definition. */
  const context = $derived.by(() => {
    const [outer, inner] = [circuit.definition.body.span, circuit.term.span];
    const before = outer && inner ? circuit.source.text.slice(outer.from, inner.from) : '';
    return shortened(before.replace(/--.*/g, '').trim(), 70);
  });

  const view: OtherView = {
    focus: () => viewport.focus(),
    menu(button) {
      const own: MenuItem[] = selection ? [...stepMenu(app, wires), 'separator'] : [];
      const label = `Definition ${circuit.definition.name.text}`;
      viewport.focus();
      contextMenu.open('Step', [...own, { label, items: definitionMenu(app) }], button);
    },
    get sections() {
      return blank || wires.functionType ? undefined : sections;
    },
    get dragging() {
      return drag !== undefined;
    },
  };

  /** With no button held, the aim follows the pointer and a click drops. */
  function carry(event: MouseEvent): void {
    if (!drag || drag.point) return;
    drag.aimAt({ x: event.clientX, y: event.clientY });
    if (event.type !== 'click') return;
    event.stopPropagation();
    if (drag.place) drag.drop();
    else drag.cancel();
  }

  $effect(() => {
    if (!selection) wires.followsState = false;
  });

  onMount(() => {
    views.other = view;
    // What brought the wires, in the tree or in its palette, is gone and has taken the focus along.
    const { activeElement, body } = document;
    const gone = activeElement === body || activeElement?.matches('[data-pane=Palette] button');
    if (gone && doc.canUndo) viewport.focus();
    return () => {
      wires.drag?.cancel();
      if (views.other === view) views.other = undefined;
    };
  });
</script>

{#if blank}
  <EmptyState title="Nothing is on the wires yet">Drag Circuit here from the palette.</EmptyState>
{:else if wires.functionType}
  <EmptyState title="Only qubits go on wires">
    This is a function, of type <Formula type={wires.functionType} />.
  </EmptyState>
{:else}
  {#if context || circuit.caption}
    <p class="about muted" {@attach tooltips.tip(shortened(circuit.caption, 600))}>
      {#if context}<Formula term="{context} …" />{/if}
      {circuit.caption}
    </p>
  {/if}
  <!-- svelte-ignore a11y_no_static_element_interactions -->
  <div
    bind:this={viewport.scroller}
    bind:clientWidth={viewport.width}
    class={['scroller', { stale: doc.stale }]}
    data-wires
    onpointermove={carry}
    onclickcapture={carry}
    {@attach viewport.scrolling}
  >
    <div
      class={['circuit', viewport.hidden]}
      bind:clientWidth={viewport.fullWidth}
      style:zoom={viewport.zoom}
      style:height="{layout.height + WIRE_METRICS.row}px"
    >
      <Inputs {wires} />
      <Track {wires} />
      <Ends {wires} />
    </div>
  </div>
  <StatusBar {wires} />
  {#if drag}{#key drag}<DropCard {wires} {drag} />{/key}{/if}
  {#if stateGap !== undefined}<GapState {wires} gap={stateGap} />{/if}
  {#if form}{#key form}<Forms {wires} {form} />{/key}{/if}
{/if}

<style>
  .about {
    flex: none;
    padding: 2px var(--space-3) 0;
    overflow: hidden;
    font-size: var(--text-sm);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .scroller {
    flex: 1;
    min-height: 0;
    margin-top: var(--space-2);
    overflow: auto;
    user-select: none;
  }
  .stale {
    opacity: 0.6;
    filter: grayscale(1);
  }
  .circuit {
    display: flex;
    width: max-content;
    min-width: 100%;
  }
  .before > :global(:first-child) {
    box-shadow:
      1px 0 var(--line),
      8px 0 10px -6px var(--scrim);
  }
  .after > :global(:last-child) {
    box-shadow:
      -1px 0 var(--line),
      -8px 0 10px -6px var(--scrim);
  }
  /* With no step under the cursor, the focus is shown on the whole. */
  .scroller:has(:global(.wire-track:focus-visible:not([aria-activedescendant]))) {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
</style>
