<script lang="ts">
  import EmptyState from '../ui/EmptyState.svelte';
  import Pane from '../ui/Pane.svelte';
</script>

<Pane name="Outcomes"><EmptyState title="Nothing to show" /></Pane>
