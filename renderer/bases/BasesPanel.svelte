<script lang="ts">
  import EmptyState from '../ui/EmptyState.svelte';
</script>

<EmptyState title="Nothing to show" />
