import { withChanges, type Change, type Edit } from '../../../core/edit/edit.ts';
import type { IndexedSource } from '../../../core/edit/source.ts';
import { planAdoption } from '../../bases/adopt.ts';
import { undeclaredBases } from '../../bases/library.ts';
import { readable } from '../../state/colours.ts';
import { Part } from '../../state/part.ts';
import type { EditorContext } from '../context.ts';

interface BasisOption {
  readonly name: string;
  readonly colour: string;
  /** In qubits. */
  readonly width: number;
  /** It is in the user's library, and not yet in the document. */
  readonly foreign: boolean;
}

/** The bases that a form offers, and the declarations that its edit has to bring along. */
export class BasisChoice extends Part<EditorContext> {
  #adopted = $state.raw<ReadonlyMap<string, { name: string; changes: readonly Change[] }>>(
    new Map(),
  );

  readonly options: readonly BasisOption[] = $derived([
    ...this.app.bases.table.all.map(({ name, width }) => ({
      name,
      width,
      colour: this.app.colours.ofBasis(name),
      foreign: false,
    })),
    ...undeclaredBases(this.app).map(({ name, colour, kets }) => ({
      name,
      width: Math.log2(kets.length),
      colour: readable(colour, this.app.settings.dark),
      foreign: true,
    })),
  ]);

  readonly labels: readonly string[] = $derived(
    this.app.bases.table.all.flatMap(({ kets }) => kets.map(({ label }) => label)),
  );

  /** The name that the basis will have in the document. Nothing if the user declines a clash. */
  async choose(name: string): Promise<string | undefined> {
    const entry = undeclaredBases(this.app).find((basis) => basis.name === name);
    if (!entry) return name;
    const plan = this.#adopted.get(name) ?? (await planAdoption(this.app, entry));
    if (plan) this.#adopted = new Map([...this.#adopted, [name, plan]]);
    return plan?.name;
  }

  /** An edit, with the declaration of each chosen library basis that `text` still names. */
  declaring(source: IndexedSource, text: string, action: (source: IndexedSource) => Edit): Edit {
    const names = new Set(text.split(/[\s()×*⇒=>^]+/));
    const changes = [...this.#adopted.values()].flatMap((plan) =>
      names.has(plan.name) ? plan.changes : [],
    );
    const edit = action(source.declaring(changes));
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
