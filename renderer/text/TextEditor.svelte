<script lang="ts">
  import { setDiagnostics } from '@codemirror/lint';
  import { openSearchPanel } from '@codemirror/search';
  import { EditorView } from '@codemirror/view';
  import { onMount, tick, untrack } from 'svelte';
  import { useEditor } from '../editor/context.ts';
  import { mapSpan } from '../state/document.svelte.ts';
  import { scopeOf } from '../state/parsed.ts';
  import { recolour } from './colouring.ts';
  import { extensions } from './extensions.ts';
  import { light } from './lighting.ts';
  import { mirror } from './mirror.ts';
  import { basesOf } from './suggestions.ts';
  import { SYMBOL_ENTRIES } from './symbols.ts';
  import { fixesAtCursor, underlines } from './underlines.ts';

  const app = useEditor();
  const {
    analysis,
    colours,
    commands,
    contextMenu,
    doc,
    highlights,
    keyNotes,
    layout,
    notices,
    problems,
  } = app;

  let frame: HTMLElement;
  let view = $state.raw<EditorView>();

  onMount(() => {
    const editor = mirror(
      doc,
      frame,
      extensions(app, document.getElementById('overlays') ?? undefined),
    );
    view = editor.view;
    return editor.destroy;
  });

  const colourScheme = $derived(
    basesOf(doc.good.document)
      .map(({ name, labels }) => [name, ...labels, colours.ofBasis(name)].join(' '))
      .join(),
  );
  const declaredNames = $derived.by(() => {
    const { parameters, taken } = scopeOf(doc.parsed);
    return `${[...parameters.keys()].join()};${[...taken].join()}`;
  });
  $effect(() => {
    if (colourScheme && declaredNames && view) {
      untrack(() => view?.dispatch({ effects: recolour.of(null) }));
    }
  });

  for (const reason of ['pointed', 'running'] as const) {
    $effect(() => {
      const [spans, editor] = [highlights.spans(reason), view];
      if (editor)
        untrack(() =>
          light(
            editor,
            reason,
            spans.map((span) => mapSpan(span, doc.sinceGood)),
          ),
        );
    });
  }

  // Until the checker answers, the old underlines move along with the text.
  $effect(() => {
    const { latest } = analysis;
    const found = latest ? problems.all : doc.parsed.diagnostics;
    const editor = view;
    if ((latest && latest.parsed !== doc.parsed) || !editor) return;
    untrack(() => {
      const marks = underlines(doc, found);
      editor.dispatch(setDiagnostics(editor.state, marks));
    });
  });

  // The text follows the tree's tab. While the user is in the text, the tab follows the text.
  const tab = $derived(`${doc.loads} ${doc.shown?.name.text}`);
  let revealedIn = 0;
  $effect(() => {
    if (tab) untrack(revealShown);
  });

  function revealShown(): void {
    const { shown, loads, node } = doc;
    const opening = loads !== revealedIn;
    revealedIn = loads;
    if (opening || node || !shown || !view || view.hasFocus) return;
    const { from } = mapSpan(shown.span, doc.sinceGood);
    view.dispatch({ effects: EditorView.scrollIntoView(from, { y: 'start', yMargin: 28 }) });
  }

  async function inEditor(act: (editor: EditorView) => unknown): Promise<void> {
    layout.showTab('Text');
    await tick();
    view?.focus();
    if (view) act(view);
  }

  function offerSymbols(editor: EditorView): void {
    const items = SYMBOL_ENTRIES.map(({ glyph, meaning, names }) => ({
      label: meaning,
      glyph,
      shortcut: `\\${names[0]}`,
      run: () => editor.dispatch(editor.state.replaceSelection(glyph), { userEvent: 'input' }),
    }));
    const { right, top } = frame.getBoundingClientRect();
    contextMenu.open('Symbols', items, { clientX: right - 64, clientY: top - 4 });
  }

  function offerFixes(editor: EditorView): void {
    const items = fixesAtCursor(editor);
    const cursor = editor.coordsAtPos(editor.state.selection.main.head);
    if (items.length === 0 || !cursor) {
      return void notices.notify(
        'The text at the cursor has one reading. Problems lists other fixes.',
      );
    }
    contextMenu.open('Readings', items, { clientX: cursor.left, clientY: cursor.bottom });
  }

  const group = 'Text';
  onMount(() =>
    commands.register(
      {
        id: 'text.find',
        title: 'Find and replace in the text',
        group,
        shortcut: 'Mod+F',
        run: () => inEditor(openSearchPanel),
      },
      { id: 'text.symbols', title: 'Insert a symbol', group, run: () => inEditor(offerSymbols) },
      {
        id: 'text.readings',
        title: 'Choose a reading of the ambiguous text at the cursor',
        group,
        shortcut: 'Mod+.',
        run: () => inEditor(offerFixes),
      },
    ),
  );
  onMount(() =>
    keyNotes.register(
      { group, title: 'Complete a name, a gate, a step, a ket or a basis', keys: ['Ctrl+Space'] },
      { group, title: 'Type a symbol by name, as in \\otimes', keys: ['\\'] },
      { group, title: 'Take the completion', keys: ['Tab', 'Enter'] },
      { group, title: 'To a template’s next argument', keys: ['Tab'] },
      { group, title: 'Next or previous problem', keys: ['F8', 'Shift+F8'] },
      { group, title: 'Comment lines out or in', keys: ['Mod+/'] },
    ),
  );
</script>

<div bind:this={frame}></div>

<style>
  div {
    display: flex;
    flex: 1;
    min-height: 0;
  }
</style>
