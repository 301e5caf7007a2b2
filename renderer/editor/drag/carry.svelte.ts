import { drop, effectOf, takes, type Effect, type Payload } from '../../../core/edit/drop.ts';
import { applyChanges, Refusal, withChanges, type Edit } from '../../../core/edit/edit.ts';
import { remove } from '../../../core/edit/refactor.ts';
import { bindsIn } from '../../../core/edit/slots.ts';
import { ancestry } from '../../../core/edit/source.ts';
import type { Point } from '../../../core/drawing/plane.ts';
import type { Verdict } from '../../../core/edit/verify.ts';
import type { Term } from '../../../core/syntax/ast.ts';
import { Part } from '../../state/part.ts';
import type { EditorContext } from '../context.ts';
import { abridged, deliver, type Cargo } from '../state/cargo.ts';
import { Verdicts } from '../state/verdicts.svelte.ts';
import type { TreeView } from '../state/view.svelte.ts';
import { distance, spotsOf, type Spot } from './spots.ts';

/** A spot, with what would land on it. */
interface Landing extends Spot {
  readonly cargo: Cargo;
}

/** Something on its way, by pointer or by keyboard, from when it is picked up until it lands. */
export class Carry extends Part<EditorContext> {
  /** The version that its node ids belong to. */
  readonly version = this.app.doc.good;
  /** The node that was picked up, unless it came from the palette. */
  readonly origin: Term | undefined;
  /** Where the pointer is, if it is the pointer that carries. */
  point = $state.raw<Point>();
  copy = $state(false);
  /** The key of the spot aimed at. */
  aim = $state<string>();
  /** It is over the palette, where a subtree is deleted. */
  discarding = $state(false);

  readonly #load: Cargo | Term;
  readonly #verdicts = new Verdicts(this.app);

  readonly cargo: Cargo = $derived.by(() => {
    const load = this.#load;
    if ('payload' in load) return load;
    return {
      label: abridged(this.app, load),
      payload: { kind: 'subtree', node: load.id, copy: this.copy },
    };
  });

  readonly spots: readonly Spot[] = $derived(
    this.app.stage.view && this.version === this.app.doc.good
      ? spotsOf(this.app.stage.view.tree)
      : [],
  );

  /** The spots that take it. */
  readonly landings: readonly Landing[] = $derived(
    this.spots.flatMap((spot) => {
      const cargo = takes(this.app.editor.source, this.cargo.payload, spot.target)
        ? this.cargo
        : this.#variableFor(spot);
      return cargo ? { ...spot, cargo } : [];
    }),
  );

  readonly landing: Landing | undefined = $derived(
    this.landings.find(({ key }) => key === this.aim),
  );

  readonly effect: Effect | undefined = $derived(
    this.landing &&
      effectOf(this.app.editor.source, this.landing.cargo.payload, this.landing.target),
  );

  /** What letting go now would do. */
  readonly #edit: Edit | Refusal | undefined = $derived.by(() => {
    const { landing, origin } = this;
    if (this.discarding && origin)
      return this.app.editor.prepare((source) => remove(source, origin.id));
    if (!landing) return undefined;
    const { payload, prelude = [] } = landing.cargo;
    return this.app.editor.prepare((source) =>
      withChanges(drop(source, payload, landing.target), prelude),
    );
  });

  constructor(app: EditorContext, load: Cargo | Term) {
    super(app);
    this.#load = load;
    this.origin = 'payload' in load ? undefined : load;
  }

  /** What the drop would do besides, or why it cannot be done. */
  get notes(): readonly string[] {
    return this.#edit instanceof Refusal ? [this.#edit.message] : (this.#edit?.notes ?? []);
  }

  /** The whole text after the drop. */
  get preview(): string | undefined {
    const edit = this.#edit;
    return edit && 'changes' in edit ? applyChanges(this.version.text, edit.changes) : undefined;
  }

  verdictOn({ target, cargo }: Landing): Verdict | undefined {
    return this.#verdicts.get(trialKey(cargo.payload, target));
  }

  /** Has every landing tried: the holes first, and then outwards from the middle of the view. */
  survey({ viewport }: TreeView): void {
    const { x, y, width, height } = viewport.rect;
    const middle = viewport.inTree({ x: x + width / 2, y: y + height / 2 });
    const rank = ({ node, box }: Landing): number =>
      node.role === 'hole' ? 0 : 1 + distance(box, middle);
    const trials = this.landings
      .toSorted((a, b) => rank(a) - rank(b))
      .map(({ cargo, target }) => ({ key: trialKey(cargo.payload, target), cargo, target }));
    this.#verdicts.ask(trials);
  }

  aimAt(key: string | undefined): void {
    this.aim = key;
    if (this.landing)
      this.#verdicts.hurry(trialKey(this.landing.cargo.payload, this.landing.target));
  }

  drop(): void {
    const { editor, notices, stage } = this.app;
    const { landing, origin, discarding } = this;
    this.#end();
    if (discarding && origin) {
      editor.perform(`Delete ${abridged(this.app, origin)}`, (source) => remove(source, origin.id));
    } else if (landing)
      void deliver(this.app, landing.cargo, landing.target, (hole) => !!stage.view?.shows(hole));
    else notices.announce('Nothing was dropped.');
  }

  cancel(): void {
    this.#end();
    this.app.notices.announce('Cancelled.');
  }

  #end(): void {
    const { doc, stage } = this.app;
    this.#verdicts.stop();
    stage.carry = doc.preview = undefined;
  }

  /** A binder cannot move into its own body. What is drawn from it to there is its variable. */
  #variableFor({ target }: Spot): Cargo | undefined {
    for (const { parent, index } of ancestry(this.app.editor.source.site(target.node))) {
      const binder = parent?.term;
      if (binder && binder === this.origin && bindsIn(binder, index)) {
        return { label: binder.param.text, payload: { kind: 'variable', binder: binder.id } };
      }
    }
    return undefined;
  }
}

/** Starts to carry without the pointer held down: a click or Enter then drops. */
export function pickUp(app: EditorContext, load: Cargo | Term, copy = false): void {
  const { editor, notices, stage } = app;
  if (!editor.mayEdit()) return;
  const carry = (stage.carry = new Carry(app, load));
  carry.copy = copy;
  notices.announce(
    `Picked up ${carry.cargo.label}. Go to a place and press Enter, or Escape to cancel.`,
  );
}

function trialKey(payload: Payload, { node, gap }: Spot['target']): string {
  return `${node} ${gap} ${payload.kind === 'subtree' && payload.copy}`;
}

/** What the palette and the tree share. */
export class Stage {
  view = $state.raw<TreeView>();
  carry = $state.raw<Carry>();
}
