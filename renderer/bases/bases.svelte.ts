import { declareBases } from '../../core/bases/declare.ts';
import { sameVector, type Basis, type BasisTable } from '../../core/bases/table.ts';
import {
  anglesOf,
  pairOf,
  type AngleName,
  type Angles,
  type Pair,
} from '../../core/geometry/angles.ts';
import type { SpeltAmplitudes } from '../../core/geometry/spelling.ts';
import { surveyKets, type KetSurvey } from '../../core/geometry/typed-kets.ts';
import { parametersBehind } from '../../core/geometry/uses.ts';
import type { BasisDeclaration } from '../../core/syntax/ast.ts';
import { parse } from '../../core/syntax/parser.ts';
import { printKets } from '../../core/syntax/print-type.ts';
import { covers } from '../state/parsed.ts';
import { Part } from '../state/part.ts';
import type { BasesContext } from './context.ts';

/** One basis of the document. `B` and `X` have no declaration, and a refused one has no `basis`. */
export interface ListedBasis {
  readonly name: string;
  readonly labels: readonly string[];
  /** The parameters that it follows. */
  readonly parameters: readonly string[];
  readonly basis?: Basis;
  readonly declaration?: BasisDeclaration;
  readonly problem?: string;
}

/** Above this many characters, the spheres wait for the document to catch up with a drag. */
const LIVE_LENGTH = 20_000;

/** It has angles, and setting them loses nothing: it is valid, of one qubit, and follows no parameter. */
export function isTurnable(
  listed: ListedBasis,
): listed is ListedBasis & Required<Pick<ListedBasis, 'basis' | 'declaration'>> {
  return listed.basis?.width === 1 && !!listed.declaration && listed.parameters.length === 0;
}

export function vectorsOf({ kets }: Basis): Pair {
  return [kets[0].vector, kets[1].vector];
}

export function ketText({ settings }: BasesContext, label: string): string {
  return printKets([label], settings.style.notation);
}

/** The document's bases, and the one that the panel shows. */
export class Bases extends Part<BasesContext> {
  readonly #declared = $derived(declareBases(this.app.doc.good.document));
  readonly table = $derived(this.#declared.table);

  /** By name and by place, so that the choice survives both a rename and a move. */
  #choice = $state.raw<{ name: string; place: number; loads: number }>();

  /** The angles last set by hand. At a pole the vectors alone do not tell φ from the phases. */
  lastAngles = $state.raw<Angles>();

  /** While the selected basis is being turned, the amplitudes of each ket that has moved. */
  turning = $state.raw<readonly (SpeltAmplitudes | undefined)[]>();

  /** `table`, as far on as a drag has got. */
  readonly liveTable: BasisTable = $derived.by(() => {
    const { ahead } = this.app.doc;
    if (ahead === undefined || ahead.length > LIVE_LENGTH) return this.table;
    return declareBases(parse(ahead).document).table;
  });

  readonly all: readonly ListedBasis[] = $derived.by(() => {
    const { table, declarations, diagnostics } = this.#declared;
    const { document } = this.app.doc.good;
    const builtIn = table.all.slice(0, 2).map((basis) => {
      return {
        name: basis.name,
        labels: basis.kets.map((ket) => ket.label),
        parameters: [],
        basis,
      };
    });
    const own = document.bases.map((declaration) => {
      const name = declaration.name.text;
      const labels = declaration.kets.map((ket) => ket.label.text);
      const parameters =
        document.parameters.length > 0 ? parametersBehind(document, declaration) : [];
      if (declarations.get(name) === declaration)
        return { name, labels, parameters, declaration, basis: table.basis(name) };
      const problem = diagnostics.find(({ span }) => covers(declaration.span, span))?.message;
      return { name, labels, parameters, declaration, problem };
    });
    return [...builtIn, ...own];
  });

  readonly selected: ListedBasis = $derived.by(() => {
    const { all } = this;
    if (this.#choice?.loads !== this.app.doc.loads) return all.at(2) ?? all[0];
    const { name, place } = this.#choice;
    const placed = all[Math.min(place, all.length - 1)];
    return placed.name === name ? placed : (all.find((other) => other.name === name) ?? placed);
  });

  /** Those of the selected basis, if it is valid and of one qubit. */
  readonly angles: Angles | undefined = $derived.by(() => {
    const last = this.lastAngles;
    if (this.turning) return last;
    const basis = this.live(this.selected);
    if (basis?.width !== 1) return undefined;
    const pair = vectorsOf(basis);
    const holds = last && pairOf(last).every((vector, ket) => sameVector(vector, pair[ket]));
    return holds ? last : anglesOf(pair);
  });

  /** The kets of the selected basis as they are declared, valid or not. */
  readonly survey: KetSurvey | undefined = $derived.by(() => {
    const { declaration } = this.selected;
    return declaration && surveyKets(this.app.doc.good.document, declaration);
  });

  /** A basis as far on as the drag of a parameter has got. */
  live({ name, basis, parameters }: ListedBasis): Basis | undefined {
    return (basis && parameters.length > 0 && this.liveTable.findBasis(name)) || basis;
  }

  /** The text has moved on from the last parse, so that an edit by its spans would spoil it. */
  get locked(): boolean {
    const { doc } = this.app;
    return doc.stale && !doc.inGesture;
  }

  select(listed: ListedBasis | undefined): void {
    if (!listed) return;
    this.#choice = {
      name: listed.name,
      place: this.all.indexOf(listed),
      loads: this.app.doc.loads,
    };
  }

  named(name: string): ListedBasis | undefined {
    return this.all.find((listed) => listed.name === name);
  }
}

/** What an angle is called, in a basis with these labels. */
export function angleTitle(app: BasesContext, angle: AngleName, labels: readonly string[]): string {
  if (angle === 'theta') return 'θ';
  return angle === 'phi' ? 'φ' : `Phase ${ketText(app, labels[angle === 'firstPhase' ? 0 : 1])}`;
}
