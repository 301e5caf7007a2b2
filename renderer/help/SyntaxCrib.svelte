<script lang="ts">
  import Formula from '../ui/Formula.svelte';
  import type { CribSection } from './crib.ts';

  let { sections }: { sections: readonly CribSection[] } = $props();
</script>

{#each sections as { title, kind, entries } (title)}
  <h3 class="caption">{title}</h3>
  <table>
    <thead class="visually-hidden">
      <tr><th>Construct</th><th>In ASCII</th><th>In symbols</th><th>Meaning</th></tr>
    </thead>
    <tbody>
      {#each entries as { name, ascii, symbols, note } (name)}
        <tr>
          <th scope="row">{name}</th>
          {#each symbols ? [ascii, symbols] : [ascii] as written (written)}
            <td class={['sample', { ascii: written === ascii }]} colspan={symbols ? 1 : 2}>
              {#if kind === 'type'}<Formula type={written} />{:else}<Formula term={written} />{/if}
            </td>
          {/each}
          <td class="muted">{note}</td>
        </tr>
      {/each}
    </tbody>
  </table>
{/each}

<style>
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th,
  td {
    padding: 7px var(--space-3) 7px 0;
    border-top: 1px solid var(--line);
    text-align: left;
    vertical-align: baseline;
  }
  th {
    width: 124px;
    font-weight: 500;
  }
  .sample[colspan='1'] {
    width: 215px;
  }
  .sample[colspan='2'] {
    width: 430px;
  }
  .ascii {
    --font-math: var(--font-code);
  }
</style>
