<script lang="ts">
  import Share from '@lucide/svelte/icons/share';
  import Menu from '../ui/Menu.svelte';
</script>

<Menu label="Export" icon={Share} items={[]} />
