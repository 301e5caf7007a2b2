import type { Family } from './families.ts';
import type { Control, ControlUse, InputMethod } from './watch.ts';

export interface Unoperated {
  readonly place: string;
  readonly control: string;
  readonly missing: string;
}

const METHODS: readonly InputMethod[] = ['pointer', 'key'];

const fits = (text: string, pattern: string | RegExp | undefined) =>
  pattern === undefined || (typeof pattern === 'string' ? pattern === text : pattern.test(text));

const belongs = ({ place, group, role, name }: Control, family: Family) =>
  role === family.role &&
  fits(place, family.place) &&
  fits(group, family.group) &&
  fits(name, family.name);

function title({ group, role, name }: Control | Family): string {
  const called = typeof name === 'string' ? `"${name}"` : `family ${name ?? ''}`.trim();
  return `${group ? `${group} › ` : ''}${role} ${called}`;
}

/** The labels that some source text spells out, in quotes or between tags: `'Save as…'`, `>Roll<`. */
export function fixedLabels(source: string): Set<string> {
  const labels = source.matchAll(/(?<=['"`>]\s*)[A-Z][a-z]+[^'"`<>{}\n]*?(?=\s*['"`<])/g);
  return new Set(Array.from(labels, ([label]) => label));
}

/**
 * The controls that appeared and were not operated both by pointer and by key. So that no family can
 * hide a dead control, a member with a fixed label must be operated itself, in either way. For an
 * option in a list of commands, the button or menu item of the same name will do.
 */
export function audit(
  uses: readonly ControlUse[],
  families: readonly Family[],
  fixed: ReadonlySet<string>,
): { controls: number; unoperated: Unoperated[] } {
  const operatedNames = new Set(uses.filter(({ by }) => by).map(({ name }) => name));
  const entries = new Map<string, { place: string; control: string; missing: Set<string> }>();
  function enter(subject: Control | Family, needs: readonly string[], done?: string): void {
    const [place, control] = [String(subject.place), title(subject)];
    const key = `${place} › ${control}`;
    if (!entries.has(key)) entries.set(key, { place, control, missing: new Set(needs) });
    if (done) entries.get(key)?.missing.delete(done);
  }

  for (const use of uses) {
    const family = families.find((one) => belongs(use, one));
    enter(family ?? use, METHODS, use.by);
    if (family && !family.onlyData && fixed.has(use.name)) {
      const done = use.by ?? (use.role === 'option' && operatedNames.has(use.name));
      // A family that names no group is one component, in whichever group it is shown.
      const group = family.group ? use.group : '';
      enter(
        { ...use, place: String(family.place), group },
        ['either'],
        done ? 'either' : undefined,
      );
    }
  }

  const unoperated = [...entries]
    .sort(([a], [b]) => a.localeCompare(b, 'en'))
    .filter(([, { missing }]) => missing.size > 0)
    .map(([, entry]) => ({ ...entry, missing: [...entry.missing].join(', ') }));
  return { controls: entries.size, unoperated };
}
