<script lang="ts">
  import { formatScalar } from '../../core/numbers/format.ts';
  import { useParameters } from './context.ts';
  import ParameterSlider from './ParameterSlider.svelte';

  const { doc, parameters, settings } = useParameters();

  let problem = $state<string>();
</script>

{#if parameters.movable.length > 0}
  {#key doc.loads}
    <section aria-label="Parameters" data-parameters>
      <h2>Parameters</h2>
      <div class="sliders">
        {#each parameters.movable as parameter (parameter.name)}
          <ParameterSlider {parameter} bind:problem />
        {/each}
        {#each parameters.derived as { name, scalar } (name.text)}
          {@const value = formatScalar(scalar.value, settings.style)}
          <p class="derived math muted" title={value}>{name.text} = {value}</p>
        {/each}
      </div>
      {#if problem}<p role="alert">{problem}</p>{/if}
    </section>
  {/key}
{/if}

<style>
  section {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 0 var(--space-3);
    padding-left: var(--space-3);
    border: 1px solid var(--line);
    border-radius: var(--radius-lg);
    background: var(--surface);
  }
  h2 {
    padding-top: 5px;
    font-size: var(--text-md);
    font-weight: 600;
    line-height: var(--control-sm);
  }
  .sliders {
    display: grid;
    flex: 1;
    grid-template-columns: repeat(auto-fit, minmax(260px, 1fr));
    align-items: center;
    gap: 4px var(--space-4);
    min-width: 0;
    max-height: 104px;
    padding: 5px;
    overflow: auto;
  }
  .derived {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [role='alert'] {
    flex: 1 0 100%;
    padding-bottom: var(--space-1);
    color: var(--danger);
    font-size: var(--text-sm);
  }
</style>
