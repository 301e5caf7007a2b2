<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import Wrench from '@lucide/svelte/icons/wrench';
  import { counted, type Place } from '../../core/diagnostic.ts';
  import type { Fix } from '../../core/edit/fixes.ts';
  import { locator } from '../../core/syntax/lines.ts';
  import { liveQuery } from '../state/live.svelte.ts';
  import { definitionAt } from '../state/parsed.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import QueryStatus from '../ui/QueryStatus.svelte';
  import { useEditor } from './context.ts';

  const app = useEditor();
  const { analysis, doc, editor, layout, settings } = app;

  const PAGE = 50;

  let shown = $state(PAGE);
  const checked = $derived(analysis.latest);
  const problems = $derived(app.problems.all);
  const locate = $derived(locator(checked?.parsed.text ?? ''));
  const current = $derived(checked?.parsed === doc.good && !doc.stale);

  const fixes = liveQuery(app, 'fixes', () =>
    checked?.parsed.ok && checked.diagnostics.length > 0
      ? { text: checked.parsed.text, style: settings.style }
      : undefined,
  );
  const offered = $derived(
    current && fixes.answered?.text === doc.good.text ? fixes.answer : undefined,
  );

  /** The first problem at the selected node, which a click on its mark asks for. */
  const selected = $derived.by(() => {
    const { view } = editor;
    const messages =
      editor.selected && view?.remarks.get(view.cursor)?.map(({ message }) => message);
    if (!current || !view || !messages) return undefined;
    return problems.find((problem) =>
      [problem, ...(problem.related ?? [])].some((at) => {
        const node = messages.includes(at.message) ? app.problems.nodeAt(at) : undefined;
        return node && view.nodeOf(node) === view.cursor;
      }),
    );
  });
  const listed = $derived(
    problems.slice(0, Math.max(shown, selected ? problems.indexOf(selected) + 1 : 0)),
  );

  function where({ span }: Place): string {
    const { line, column } = locate(span.from);
    const name = checked && definitionAt(checked.parsed.document, span)?.name.text;
    return `${name ? `${name}, ` : ''}line ${line}:${column}`;
  }

  function visit({ node, span }: Place): void {
    const term = current && node !== undefined ? editor.source.find(node)?.term : undefined;
    if (term) {
      doc.selectNode(term);
      layout.reveal('Term');
    } else {
      doc.select(span);
      layout.showTab('Text');
    }
  }

  function apply({ title, edit }: Fix): void {
    editor.perform(title, () => edit);
    editor.view?.focus();
  }
</script>

{#snippet place(at: Place & { message: string })}
  <button type="button" class="place" onclick={() => visit(at)}>
    <span class="math">{at.message}</span>
    <span class="muted where">{where(at)}</span>
  </button>
{/snippet}

{#if problems.length > 0}
  <div class="problems">
    <ul aria-label="Problems">
      {#each listed as problem, index (index)}
        {@const Icon = problem.severity === 'error' ? CircleAlert : TriangleAlert}
        <li
          data-tone={problem.severity}
          aria-current={problem === selected || undefined}
          {@attach (item) => {
            if (problem === selected) item.scrollIntoView({ block: 'nearest' });
          }}
        >
          <Icon size={15} role="img" aria-label={problem.severity} />
          <div>
            {@render place(problem)}
            {#each problem.related ?? [] as related, at (at)}{@render place(related)}{/each}
            <div class="fixes" role="group" aria-label="Fixes">
              {#each offered?.[index] ?? [] as fix (fix.title)}
                <div class={{ explained: fix.detail }}>
                  <Button small icon={Wrench} onclick={() => apply(fix)}>{fix.title}</Button>
                  {#if fix.detail}<p class="muted math">{fix.detail}</p>{/if}
                </div>
              {/each}
            </div>
          </div>
        </li>
      {/each}
    </ul>
    {#if problems.length > listed.length}
      <Button small onclick={() => (shown = listed.length + PAGE)}>
        Show more of the {counted(problems.length, 'problem')}
      </Button>
    {/if}
  </div>
  <QueryStatus query={fixes} doing="Looking for fixes" />
{:else if checked}
  <EmptyState title="No problems" icon={CircleCheck}>
    Errors and warnings will be listed here, with a fix where one is known.
  </EmptyState>
{:else}
  <EmptyState title="Not checked yet" />
{/if}

<style>
  .problems {
    flex: 1;
    min-height: 0;
    padding: 0 var(--space-3) var(--space-2);
    overflow-y: auto;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: var(--space-1);
    padding: 6px 0;
  }
  li[aria-current] {
    margin-inline: calc(-1 * var(--space-2));
    padding-inline: var(--space-2);
    border-radius: var(--radius);
    background: var(--tone-soft);
  }
  li + li {
    border-top: 1px solid var(--line);
  }
  li > :global(svg) {
    margin-top: 5px;
    color: var(--tone);
  }
  .place {
    display: block;
    width: 100%;
    padding: 3px var(--space-1);
    border: 0;
    border-radius: var(--radius);
    background: none;
    text-align: left;
    cursor: pointer;
  }
  .place:hover {
    background: var(--hover);
  }
  .where {
    margin-left: var(--space-1);
    font-size: var(--text-sm);
  }
  .fixes {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    padding: 2px var(--space-1);
  }
  .explained {
    flex: 0 0 100%;
  }
  .explained p {
    padding: 2px 2px var(--space-1);
    font-size: var(--text-sm);
  }
  .fixes :global(button.button) {
    flex: 0 1 auto;
    height: auto;
    min-height: var(--control-sm);
    text-align: left;
    white-space: normal;
  }
</style>
