<script lang="ts">
  import type { Example } from './examples.ts';

  interface Props {
    example: Example & { readonly features: readonly string[] };
    onclick: () => void;
  }

  let { example, onclick }: Props = $props();
  const id = $props.id();
</script>

<button
  type="button"
  aria-label={example.title}
  aria-describedby="{id}-summary {id}-watch {id}-features"
  {onclick}
>
  <strong>{example.title}</strong>
  <span id="{id}-summary">{example.summary}</span>
  <small id="{id}-watch" class="muted">{example.watch}</small>
  <span id="{id}-features" class="features">
    {#each example.features as feature (feature)}<span class="badge">{feature}</span>{/each}
  </span>
</button>

<style>
  button {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    width: 100%;
    height: 100%;
    padding: var(--space-3) 14px;
    border: 1px solid var(--line);
    border-radius: var(--radius-lg);
    background: var(--surface-raised);
    text-align: left;
    cursor: pointer;
  }
  button:hover {
    border-color: var(--accent);
  }
  strong {
    font-size: 14px;
    font-weight: 600;
  }
  small {
    font-size: var(--text-sm);
  }
  .features {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    margin-top: auto;
    padding-top: var(--space-1);
  }
  .features:empty {
    display: none;
  }
</style>
