import type { DeclaredBases } from '../bases/declare.ts';
import { haltedAt, type Diagnostic } from '../diagnostic.ts';
import type { Definition, Document, NodeId, ParameterDeclaration, Term } from '../syntax/ast.ts';
import { Context } from './context.ts';
import { expansionOf } from './expansion.ts';
import type { CheckedFormal, DefinitionFact, Fact } from './facts.ts';
import { Inference } from './infer.ts';
import { inOrderOfUse } from './order.ts';
import { resolveType } from './resolve.ts';
import { settled, UNKNOWN, type Type } from './type.ts';

export interface CheckedDefinition extends DefinitionFact {
  readonly definition: Definition;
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
  const known = new Map<string, DefinitionFact>();
  const parameters = new Set(document.parameters.map(({ name }) => name.text));
  const context = new Context(bases, known, { parameters });
  const named = firstOfEachName(document, context);
  for (const [name, definition] of named) known.set(name, unchecked(definition));

  const checked = new Map<string, CheckedDefinition>();
  for (const [definition, references] of inOrderOfUse(document.definitions, named, context)) {
    const name = definition.name.text;
    const { faults } = context;
    const fact = checkDefinition(definition, context);
    if (named.get(name) !== definition) continue;
    const uses = [...new Set(references.map((reference) => reference.name))];
    const sound =
      context.faults === faults &&
      !spoiled.has(definition) &&
      uses.every((used) => checked.get(used)?.sound);
    const expansion =
      sound && fact.formals.length > 0 ? expansionOf(definition, context) : undefined;
    const result = { ...fact, expansion, definition, uses, sound };
    known.set(name, result);
    checked.set(name, result);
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

/**
 * The least type of a closed term made from a checked document, such as a reduct. A pattern's names
 * and a step's cast stay as the document fixed them.
 */
export function checkReduct(
  term: Term,
  bases: DeclaredBases,
  { definitions, facts }: Checked,
): { type: Type; diagnostics: readonly Diagnostic[] } {
  const context = new Context(bases, definitions, { fixed: facts });
  return { type: new Inference(context).infer(term).type, diagnostics: context.diagnostics };
}

function checkDefinition(definition: Definition, context: Context): DefinitionFact {
  const { name, type, body, span, broken } = definition;
  context.quiet = broken;
  try {
    const formals = checkFormals(definition, context);
    const inference = new Inference(context, formals);
    const declared = type && resolveType(type, { span }, context);
    if (declared) inference.check(body, declared);
    const own = declared ?? withZeroSettled(inference.infer(body).type);
    return {
      type: declared || !broken ? own : UNKNOWN,
      formals,
      measures: inference.measurements > 0,
    };
  } catch (thrown) {
    context.faults++;
    context.diagnostics.push(haltedAt(name.span ?? span, thrown));
    return unchecked(definition);
  } finally {
    context.quiet = false;
  }
}

function checkFormals({ formals, span }: Definition, context: Context): CheckedFormal[] {
  context.refuseRepeats(
    formals.map(({ name }) => name),
    { span },
    'template',
  );
  return formals.map(({ name: { text: name }, type: written }) => {
    const type = written && resolveType(written, { span }, context);
    if (type?.kind !== 'qubits') return { name, type };
    context.report({ span: written?.span ?? span }, { cause: 'formal-type', name, found: type });
    return { name, type: UNKNOWN };
  });
}

/** What stands for a definition until it is checked, so that a cycle gives only its one error. */
function unchecked({ formals }: Definition): DefinitionFact {
  const unknown = formals.map(({ name, type }) => ({ name: name.text, type: type && UNKNOWN }));
  return { type: UNKNOWN, formals: unknown, measures: false };
}

/** A `0⃗` that nothing in its own definition gives a width is one qubit. */
function withZeroSettled(type: Type): Type {
  if (type.kind === 'arrow') return { ...type, result: withZeroSettled(type.result) };
  return type.kind === 'open' && type.superposed ? settled(type) : type;
}

/** Parameters and definitions share their names. Each name that comes again is reported. */
function firstOfEachName(
  { definitions, parameters }: Document,
  context: Context,
): Map<string, Definition> {
  const firsts = new Map<string, Definition | ParameterDeclaration>();
  const named = new Map<string, Definition>();
  for (const declaration of [...parameters, ...definitions].sort(
    (a, b) => a.span.from - b.span.from,
  )) {
    const { text: name, span = declaration.span } = declaration.name;
    if (name === '') continue;
    const first = firsts.get(name);
    if (first) {
      const related = [
        { span: first.name.span ?? first.span, message: `${name} is first defined here.` },
      ];
      const cause = 'body' in first === 'body' in declaration ? 'repeated-name' : 'parameter-clash';
      context.report({ span }, { cause, name }, related);
    } else firsts.set(name, declaration);
    if ('body' in declaration && !named.has(name)) named.set(name, declaration);
  }
  return named;
}
