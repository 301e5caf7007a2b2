<script lang="ts">
  import { onMount } from 'svelte';
  import teleportation from '../../examples/teleportation.lsx?raw';
  import { doc } from '../state/document.svelte.ts';

  onMount(() => doc.load(teleportation));
</script>

<strong>teleportation.lsx</strong>
