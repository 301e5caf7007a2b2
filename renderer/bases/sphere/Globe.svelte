<script lang="ts">
  import { DEGREE } from '../../../core/geometry/angles.ts';
  import { pointAt } from '../../../core/geometry/bloch.ts';
  import { AXES } from '../../../core/geometry/snap.ts';
  import type { SphereView } from './view.ts';

  /** The bare sphere about the origin: its shading, great circles and axes. */
  let { view, detailed = false }: { view: SphereView; detailed?: boolean } = $props();

  const id = $props.id();
  const parallel = (theta: number) => (phi: number) => pointAt({ theta, phi });
  const meridian = (phi: number) => (theta: number) => pointAt({ theta, phi });
  const equator = parallel(Math.PI / 2);
  const GREAT = [equator, meridian(0), meridian(Math.PI / 2)];
  const FINE = [30, 60, 120, 150].flatMap((at) => [parallel(at * DEGREE), meridian(at * DEGREE)]);

  const great = $derived((detailed ? GREAT : [equator]).map((at) => view.curve(at)));
  const fine = $derived(detailed ? FINE.map((at) => view.curve(at).front).join('') : '');
  const ends = $derived(AXES.map((axis) => view.see(axis)));
</script>

<radialGradient {id} cx="0.36" cy="0.3" r="0.8">
  <stop offset="0" class="lit" />
  <stop offset="1" class="shaded" />
</radialGradient>
<circle r={view.radius} fill="url(#{id})" class="rim" />
<path d={view.path(equator)} class="plane" />
<path d={fine} class="fine" />
<path d={great.map(({ back }) => back).join('')} class="back" />
<path d={ends.map(({ x, y }) => `M0,0L${x},${y}`).join('')} class="axes" />
<path d={great.map(({ front }) => front).join('')} class="front" />

<style>
  .lit {
    stop-color: light-dark(var(--surface), color-mix(in srgb, var(--accent) 17%, var(--surface)));
  }
  .shaded {
    stop-color: light-dark(color-mix(in srgb, var(--accent) 13%, var(--surface)), var(--surface));
  }
  path {
    fill: none;
    stroke: var(--line-strong);
  }
  .rim {
    stroke: var(--line-strong);
    stroke-opacity: 0.75;
  }
  .plane {
    fill: var(--accent);
    fill-opacity: 0.05;
    stroke: none;
  }
  .fine {
    stroke-opacity: 0.16;
  }
  .back {
    stroke-dasharray: 2 4;
    stroke-opacity: 0.45;
  }
  .axes {
    stroke-opacity: 0.4;
  }
  .front {
    stroke-opacity: 0.6;
  }
</style>
