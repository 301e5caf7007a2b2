<script lang="ts">
  import { doc } from '../state/document.svelte.ts';
</script>

<textarea
  aria-label="Source text"
  style="flex: 1"
  value={doc.text}
  oninput={({ currentTarget }) =>
    doc.apply({ from: 0, to: doc.text.length, insert: currentTarget.value }, { label: 'Typing' })}
></textarea>
