import { withChanges, type Change, type Edit } from '../../../core/edit/edit.ts';
import { planAdoption } from '../../bases/adopt.ts';
import { bases } from '../../bases/bases.svelte.ts';
import { undeclaredBases } from '../../bases/library.ts';
import { settings } from '../../state/settings.svelte.ts';
import { basisColour, readable } from '../../ui/colours.ts';

interface BasisOption {
  readonly name: string;
  readonly colour: string;
  /** It is in the user's library, and not yet in the document. */
  readonly foreign: boolean;
}

/** The bases that a form offers, and the declarations that its edit has to bring along. */
export class BasisChoice {
  #adopted = $state.raw<ReadonlyMap<string, { name: string; changes: readonly Change[] }>>(
    new Map(),
  );

  readonly options: readonly BasisOption[] = $derived([
    ...bases.table.all.map(({ name }) => ({ name, colour: basisColour(name), foreign: false })),
    ...undeclaredBases().map(({ name, colour }) => ({
      name,
      colour: readable(colour, settings.dark),
      foreign: true,
    })),
  ]);

  readonly labels: readonly string[] = $derived(
    bases.table.all.flatMap(({ kets }) => kets.map(({ label }) => label)),
  );

  /** The name that the basis will have in the document. Nothing if the user declines a clash. */
  async choose(name: string): Promise<string | undefined> {
    const entry = undeclaredBases().find((basis) => basis.name === name);
    if (!entry) return name;
    const plan = this.#adopted.get(name) ?? (await planAdoption(entry));
    if (plan) this.#adopted = new Map([...this.#adopted, [name, plan]]);
    return plan?.name;
  }

  /** `edit`, with the declaration of each chosen library basis that `text` still names. */
  declaring(edit: Edit, text: string): Edit {
    const names = new Set(text.split(/[\s()×*⇒=>^]+/));
    const changes = [...this.#adopted.values()].flatMap((plan) =>
      names.has(plan.name) ? plan.changes : [],
    );
    // Each plan names a bare term for itself, and so may the edit.
    const fresh = changes.filter(
      ({ insert }, at) =>
        !insert.startsWith('def ') ||
        ![...changes.slice(at + 1), ...edit.changes].some((other) =>
          other.insert.startsWith('def '),
        ),
    );
    return withChanges(edit, fresh);
  }
}
