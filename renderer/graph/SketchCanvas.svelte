<script lang="ts">
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import { useWindow } from '../state/context.ts';
  import { paint, type Sketch } from './sketch.ts';

  const { settings } = useWindow();

  let { sketch, width, height }: { sketch: Sketch; width: number; height: number } = $props();
  const ratio = $derived(devicePixelRatio.current ?? 1);

  function draw(canvas: HTMLCanvasElement): void {
    void [settings.dark, width, height, ratio];
    paint(canvas, sketch);
  }
</script>

<canvas
  aria-hidden="true"
  width={width * ratio}
  height={height * ratio}
  style:width="{width}px"
  style:height="{height}px"
  {@attach draw}
></canvas>

<style>
  canvas {
    position: absolute;
    top: 0;
    left: 0;
  }
</style>
