<script lang="ts">
  import Share from '@lucide/svelte/icons/share';
  import { onMount } from 'svelte';
  import type { Subject } from '../../core/formats/kinds.ts';
  import Menu from '../ui/Menu.svelte';
  import type { MenuItem } from '../state/menu.svelte.ts';
  import { useExport } from './context.ts';
  import { exportAs, type Target } from './exporting.ts';

  const app = useExport();
  const { commands } = app;

  const SECTIONS: readonly (readonly (readonly [label: string, Subject, Target])[])[] = [
    [
      ['Term as LaTeX', 'term', 'latex'],
      ['Derivation as LaTeX', 'derivation', 'latex'],
      ['Trace as LaTeX', 'trace', 'latex'],
    ],
    [
      ['Tree as SVG', 'tree', 'svg'],
      ['Tree as PNG', 'tree', 'png'],
      ['Tree as TikZ', 'tree', 'latex'],
    ],
    [
      ['Wires as SVG', 'wires', 'svg'],
      ['Wires as PNG', 'wires', 'png'],
      ['Wires as quantikz', 'wires', 'latex'],
    ],
    [
      ['Circuit as OpenQASM 3', 'circuit', 'qasm'],
      ['Circuit as OpenQASM 2', 'circuit', 'qasm2'],
    ],
    [
      ['Graph as SVG', 'graph', 'svg'],
      ['Graph as PNG', 'graph', 'png'],
      ['Graph as TikZ', 'graph', 'latex'],
      ['Graph as HTML', 'graph', 'html'],
      ['Graph as DOT', 'graph', 'dot'],
      ['Graph as JSON', 'graph', 'json'],
    ],
    [
      ['Outcomes as CSV', 'outcomes', 'csv'],
      ['Joint table as CSV', 'joint', 'csv'],
    ],
  ];

  const idOf = (what: Subject, target: Target): string => `export.${what}.${target}`;

  const items = SECTIONS.flatMap((section): MenuItem[] => [
    'separator',
    ...section.map(([label, what, target]) => ({
      label,
      run: () => commands.run(idOf(what, target)),
    })),
  ]).slice(1);

  onMount(() =>
    commands.register(
      ...SECTIONS.flat().map(([label, what, target]) => ({
        id: idOf(what, target),
        title: `Export the ${label[0].toLowerCase()}${label.slice(1)}`,
        group: 'Export',
        run: () => exportAs(app, what, target),
      })),
    ),
  );
</script>

<Menu label="Export" icon={Share} {items} />
