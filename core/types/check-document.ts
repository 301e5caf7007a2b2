import type { DeclaredBases } from '../bases/declare.ts';
import { haltedAt, type Diagnostic } from '../diagnostic.ts';
import type { Definition, Document, NodeId, Reference } from '../syntax/ast.ts';
import { walk } from '../syntax/walk.ts';
import { Context, placeOf, type Fact } from './context.ts';
import { Inference } from './infer.ts';
import { resolveType } from './resolve.ts';
import { settled, UNKNOWN, type Type } from './type.ts';

export interface CheckedDefinition {
  readonly definition: Definition;
  /** The declared type, else the least type of the body. */
  readonly type: Type;
  /** The names of the definitions that its body mentions. */
  readonly uses: readonly string[];
  /** Neither it nor anything that it uses has an error, so it can be reduced. */
  readonly sound: boolean;
}

export interface Checked {
  /** In the order of the text. Of two with one name, the first. */
  readonly definitions: ReadonlyMap<string, CheckedDefinition>;
  readonly facts: ReadonlyMap<NodeId, Fact>;
  readonly diagnostics: readonly Diagnostic[];
}

/** `spoiled` holds the definitions in which the parser found an error. */
export function checkDocument(
  document: Document,
  bases: DeclaredBases,
  spoiled: ReadonlySet<Definition>,
): Checked {
  const context = new Context(bases);
  const named = firstOfEachName(document.definitions, context);
  for (const name of named.keys()) context.definitions.set(name, UNKNOWN);

  const checked = new Map<string, CheckedDefinition>();
  for (const [definition, references] of inOrderOfUse(document.definitions, named, context)) {
    const name = definition.name.text;
    const { faults } = context;
    const type = checkDefinition(definition, context);
    if (named.get(name) !== definition) continue;
    const uses = [...new Set(references.map((reference) => reference.name))];
    const sound =
      context.faults === faults &&
      !spoiled.has(definition) &&
      uses.every((used) => checked.get(used)?.sound);
    context.definitions.set(name, type);
    checked.set(name, { definition, type, uses, sound });
  }
  const inTextOrder = [...checked].sort(
    ([, a], [, b]) => a.definition.span.from - b.definition.span.from,
  );
  return {
    definitions: new Map(inTextOrder),
    facts: context.facts,
    diagnostics: context.diagnostics,
  };
}

function checkDefinition({ name, type, body, span, broken }: Definition, context: Context): Type {
  context.quiet = broken;
  const inference = new Inference(context);
  try {
    if (type) {
      const declared = resolveType(type, { span }, context);
      inference.check(body, declared);
      return declared;
    }
    const least = inference.infer(body).type;
    return broken ? UNKNOWN : withZeroSettled(least);
  } catch (thrown) {
    context.faults++;
    context.diagnostics.push(haltedAt(name.span ?? span, thrown));
    return UNKNOWN;
  } finally {
    context.quiet = false;
  }
}

/** A `0⃗` that nothing in its own definition gives a width is one qubit. */
function withZeroSettled(type: Type): Type {
  if (type.kind === 'arrow') return { ...type, result: withZeroSettled(type.result) };
  return type.kind === 'open' && type.superposed ? settled(type) : type;
}

function firstOfEachName(
  definitions: readonly Definition[],
  context: Context,
): Map<string, Definition> {
  const named = new Map<string, Definition>();
  for (const definition of definitions) {
    const { text: name, span = definition.span } = definition.name;
    const first = named.get(name);
    if (first) {
      const related = [
        { span: first.name.span ?? first.span, message: `${name} is first defined here.` },
      ];
      context.report({ span }, { cause: 'repeated-name', name }, related);
    } else if (name !== '') named.set(name, definition);
  }
  return named;
}

/** Each definition after those that it uses, with its references to them. Cycles are reported. */
function* inOrderOfUse(
  definitions: readonly Definition[],
  named: ReadonlyMap<string, Definition>,
  context: Context,
): Generator<[Definition, Reference[]]> {
  const state = new Map<Definition, 'open' | 'done'>();
  const stack: { definition: Definition; references: Reference[]; next: number }[] = [];
  const open = (definition: Definition): void => {
    const references: Reference[] = [];
    for (const term of walk(definition.body)) {
      if (term.kind === 'ref' && named.has(term.name)) references.push(term);
    }
    state.set(definition, 'open');
    stack.push({ definition, references, next: 0 });
  };
  for (const root of definitions) {
    if (!state.has(root)) open(root);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const reference = top.references.at(top.next++);
      const used = reference && named.get(reference.name);
      if (!reference || !used) {
        stack.pop();
        state.set(top.definition, 'done');
        yield [top.definition, top.references];
      } else if (!state.has(used)) open(used);
      else if (state.get(used) === 'open') {
        context.report(placeOf(reference), {
          cause: 'recursive',
          name: reference.name,
          user: top.definition.name.text,
        });
      }
    }
  }
}
