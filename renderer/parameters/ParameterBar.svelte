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
        {#if problem}<p role="alert">{problem}</p>{/if}
      </div>
    </section>
  {/key}
{/if}

<style>
  section {
    display: flex;
    flex: none;
    gap: var(--space-3);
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
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px var(--space-5);
    min-width: 0;
    max-height: 104px;
    padding: 5px;
    overflow: auto;
  }
  /* Its width does not follow its digits, so that no slider moves under the pointer. */
  .derived {
    flex: 0 0 180px;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [role='alert'] {
    flex: 1 0 100%;
    color: var(--danger);
    font-size: var(--text-sm);
  }
</style>
