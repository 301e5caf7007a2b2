<script lang="ts">
  import { liveQuery } from '../state/live.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Formula from '../ui/Formula.svelte';
  import QueryStatus from '../ui/QueryStatus.svelte';
  import ConditionChips from './ConditionChips.svelte';
  import ConditionForm from './ConditionForm.svelte';
  import { useGraph } from './context.ts';
  import JointStatus from './JointStatus.svelte';

  /** The joint distribution of the names that the user picks. */
  const app = useGraph();
  const { commands, graph } = app;
  const { questions } = graph;
  const query = liveQuery(app, 'joint', () => ({ ...graph.question(), names: questions.names }));

  const MOST_ROWS = 512;
  const report = $derived(query.answer);
  const available = $derived(report?.available ?? []);
  const chosen = $derived(questions.names ?? report?.names ?? []);
  const { names = [], rows = [] } = $derived(report ?? ({} as Partial<typeof report & {}>));

  /** The columns keep the order of the run. A name that the text has lost goes. */
  function toggle(name: string): void {
    const all = available.map((one) => one.name);
    const kept = all.filter((one) => chosen.includes(one) !== (one === name));
    questions.names = kept.length > 0 ? kept : undefined;
  }
</script>

<Dialog
  title="Joint distribution"
  width={640}
  height={600}
  onclose={() => (questions.tableOpen = false)}
>
  <div class="form">
    <span class="caption">Names</span>
    <div role="group" aria-label="Names">
      {#each available as { name } (name)}
        <Button small aria-pressed={chosen.includes(name)} onclick={() => toggle(name)}>
          <span class="math">{name}</span>
        </Button>
      {/each}
    </div>
    <span class="caption">Given</span>
    <div>
      {#if available.length > 0}<ConditionForm {available} />{/if}
    </div>
    {#if questions.given.length > 0}
      <span></span>
      <div>
        <ConditionChips />
        {#if report?.probabilityText}
          <span class="muted">
            has probability <span class="math">{report.probabilityText}</span>
          </span>
        {/if}
      </div>
    {/if}
  </div>
  <QueryStatus {query} doing="Reducing" />
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="scroller" role="group" aria-label="Rows" tabindex="0" aria-busy={query.pending}>
    {#if report}<JointStatus {report} />{/if}
    {#if rows.length > 0}
      <table class="math">
        <thead>
          <tr>
            {#each names as name (name)}<th scope="col">{name}</th>{/each}
            <th scope="col" class="number">Probability</th>
            {#if names.length > 1}
              <th scope="col" class="number">Of {names.at(-1)}, given the others</th>
            {/if}
          </tr>
        </thead>
        <tbody>
          {#each rows.slice(0, MOST_ROWS) as row, at (at)}
            {@const others = row.values.slice(0, -1).join()}
            <tr
              class={{
                never: row.probability === 0,
                first: others !== rows[at - 1]?.values.slice(0, -1).join(),
              }}
            >
              {#each row.values as value, column (column)}
                <td>
                  {#if value === null}<span class="muted">not bound</span>{:else}<Formula
                      term={value}
                    />{/if}
                </td>
              {/each}
              <td class="number">{row.probabilityText}</td>
              {#if names.length > 1}<td class="number">{row.lastGivenOthersText}</td>{/if}
            </tr>
          {/each}
        </tbody>
      </table>
    {/if}
  </div>
  {#snippet footer()}
    {#if rows.length > MOST_ROWS}
      <span class="muted">The first {MOST_ROWS} of {rows.length} rows. The file has them all.</span>
    {/if}
    <Button disabled={rows.length === 0} onclick={() => commands.run('export.joint.csv')}>
      Export CSV
    </Button>
  {/snippet}
</Dialog>

<style>
  .form {
    --control: var(--control-sm);
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: baseline;
    gap: var(--space-2) var(--space-3);
    padding: 2px 20px var(--space-3);
    border-bottom: 1px solid var(--line);
  }
  .form > div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-1);
    max-height: 88px;
    margin: -3px;
    padding: 3px;
    overflow-y: auto;
  }
  .form :global(select) {
    max-width: 170px;
  }
  .scroller {
    flex: 1;
    overflow: auto;
    outline-offset: -2px;
  }
  table {
    width: calc(100% - 40px);
    margin: 0 20px var(--space-3);
    border-collapse: collapse;
  }
  th,
  td {
    padding: 3px var(--space-2);
    text-align: left;
  }
  th {
    position: sticky;
    top: 0;
    padding-block: var(--space-2);
    background: var(--surface-raised);
  }
  .number {
    font-weight: 600;
    text-align: right;
  }
  .first td {
    border-top: 1px solid var(--line);
  }
  .never .number {
    color: var(--ink-muted);
    font-weight: 400;
  }
</style>
