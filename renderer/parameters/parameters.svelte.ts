import { ParameterSteps, type ParameterValue } from '../../core/geometry/parameter-steps.ts';
import type { DeclaredScalar, ParameterDeclaration } from '../../core/syntax/ast.ts';
import { movableRange, type ParameterRange } from '../../core/syntax/parameters.ts';
import { scalarHas } from '../../core/syntax/scalar.ts';
import { beginDragEdit, type DragEdit } from '../state/drag-edit.ts';
import { Part } from '../state/part.ts';
import type { ParametersContext } from './context.ts';

/** A parameter that has a slider. Its value and text are those that a drag has reached. */
export interface MovableParameter extends ParameterValue {
  readonly name: string;
  readonly steps: ParameterSteps;
  readonly declaration: ParameterDeclaration;
}

/** The range that a slider had, with the texts that the parameter has had over it. */
interface HeldRange {
  readonly range: ParameterRange;
  readonly texts: Set<string>;
}

/** The document's parameters, and the one that is being moved. */
export class Parameters extends Part<ParametersContext> {
  #sweptName = $state.raw<{ readonly name: string; readonly loads: number }>();
  #moved = $state.raw<ParameterValue & { readonly name: string }>();
  #drag: { readonly parameter: MovableParameter; readonly edit: DragEdit } | undefined;
  /** A range that is not written follows from the value. It must not shrink under its own slider. */
  readonly #held = new Map<string, HeldRange>();

  /** The first of each name. */
  readonly #declared = $derived.by(() => {
    const { parameters } = this.app.doc.good.document;
    const first = new Map(parameters.toReversed().map((one) => [one.name.text, one]));
    return parameters.filter((one) => first.get(one.name.text) === one);
  });

  readonly #written: readonly MovableParameter[] = $derived(
    this.#declared.flatMap((declaration) => {
      const { value, text } = this.#valueOf(declaration.scalar);
      const range = this.#rangeOf(declaration, text);
      const steps = range && new ParameterSteps(range, this.app.settings.style.notation);
      return steps ? { name: declaration.name.text, value, text, steps, declaration } : [];
    }),
  );

  readonly movable: readonly MovableParameter[] = $derived(
    this.#written.map((one) => (one.name === this.#moved?.name ? { ...one, ...this.#moved } : one)),
  );

  /** Those that are complex, or follow from others. */
  readonly derived: readonly ParameterDeclaration[] = $derived(
    this.#declared.filter((one) => !one.broken && !movableRange(one)),
  );

  /** The parameter against which Outcomes plots its probabilities. */
  readonly swept: MovableParameter | undefined = $derived(
    this.#sweptName?.loads === this.app.doc.loads ? this.named(this.#sweptName.name) : undefined,
  );

  /** The text has moved on from the last parse, so that an edit by its spans would spoil it. */
  get locked(): boolean {
    return this.app.doc.stale && !this.app.doc.inGesture;
  }

  get moving(): string | undefined {
    return this.#moved?.name;
  }

  named(name: string): MovableParameter | undefined {
    return this.movable.find((one) => one.name === name);
  }

  sweep(name: string | undefined): void {
    this.#sweptName = name === undefined ? undefined : { name, loads: this.app.doc.loads };
  }

  /** One move of a drag. All the moves up to `release` are one undo step. */
  move(name: string, to: ParameterValue): void {
    if (this.#drag?.parameter.name !== name) this.#begin(name);
    if (!this.#drag) return;
    const { parameter, edit } = this.#drag;
    const { value, text } = this.#spelt(parameter, to);
    if (text === this.#moved?.text) return;
    this.#moved = { name, value, text };
    this.#held.get(this.#key(name))?.texts.add(text);
    edit.to([{ ...parameter.declaration.scalar.span, insert: text }]);
  }

  release(): void {
    this.#drag?.edit.commit();
  }

  set(name: string, to: ParameterValue): void {
    this.release();
    this.move(name, to);
    this.release();
  }

  /** Writes a value that was typed. Unless it fits the slider, it gets a range of its own. */
  enter({ name, declaration, steps: { range } }: MovableParameter, typed: ParameterValue): void {
    if (range.from <= typed.value && typed.value <= range.to)
      this.#held.get(this.#key(name))?.texts.add(typed.text);
    const change = { ...declaration.scalar.span, insert: typed.text };
    this.app.doc.apply([change], { label: `Set ${name}` });
  }

  #begin(name: string): void {
    this.release();
    const parameter = this.named(name);
    if (!parameter || this.app.doc.stale) return;
    const edit = beginDragEdit(this.app.doc, `Move ${name}`, () => {
      this.#drag = this.#moved = undefined;
    });
    this.#drag = { parameter, edit };
  }

  /** Where it started, and at the ends of a written range, a parameter is spelt as the user did. */
  #spelt(start: MovableParameter, to: ParameterValue): ParameterValue {
    const { range } = start.steps;
    const written = this.named(start.name)?.declaration.range;
    const ends = (written ? [written.from, written.to] : [])
      .filter(({ expr }) => !scalarHas(expr, 'parameter'))
      .map((end) => this.#valueOf(end));
    const noise = 1e-13 * (range.to - range.from);
    return [start, ...ends].find(({ value }) => Math.abs(value - to.value) <= noise) ?? to;
  }

  #valueOf({ value, span }: DeclaredScalar): ParameterValue {
    return { value: value.re, text: this.app.doc.good.text.slice(span.from, span.to) };
  }

  #rangeOf(declaration: ParameterDeclaration, text: string): ParameterRange | undefined {
    const range = movableRange(declaration);
    if (!range || declaration.range) return range;
    const key = this.#key(declaration.name.text);
    if (!this.#held.get(key)?.texts.has(text))
      this.#held.set(key, { range, texts: new Set([text]) });
    return this.#held.get(key)?.range;
  }

  #key(name: string): string {
    return `${this.app.doc.loads} ${name}`;
  }
}
