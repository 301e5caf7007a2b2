// A document in the paper's calculus: what `lambda-sx expand` writes.
import { errorAt, haltedAt, hasErrors, type Diagnostic } from '../diagnostic.ts';
import { Meter, type Pulse } from '../limits.ts';
import { load, type Program } from '../program.ts';
import type { LocatedDiagnostic } from '../reports/answers.ts';
import { located } from '../reports/subject.ts';
import { canRun, errorsStopping, headOf } from '../runnable.ts';
import type { Span } from '../span.ts';
import { DEFAULT_STYLE, type Notation } from '../style.ts';
import type { BasisDeclaration, Definition } from '../syntax/ast.ts';
import { walk } from '../syntax/walk.ts';
import type { CheckedDefinition } from '../types/check-document.ts';
import { shownType, typeExpr } from '../types/show.ts';
import { basisText, definitionText, marksOf, WIDE_MARK } from './layout.ts';
import type { ExpandedDefinition } from './names.ts';
import { Expander } from './terms.ts';

export interface ExpandOptions {
  /** Only this definition, with what it uses. */
  readonly term?: string;
  /** Of what is rewritten. The rest stays as it was typed. */
  readonly notation?: Notation;
  readonly pulse?: Pulse;
}

export interface ExpandReport {
  /** Null if the document has an error. */
  readonly text: string | null;
  readonly diagnostics: readonly LocatedDiagnostic[];
}

/** An equivalent document with no parameter, template or step, and with patterns only where the paper has no form for them. */
export function expandReport(program: Program, options: ExpandOptions = {}): ExpandReport {
  const term = options.term?.normalize();
  const refused = (errors: readonly Diagnostic[]): ExpandReport => ({
    text: null,
    diagnostics: located(program, errors),
  });
  const subject = term === undefined ? undefined : program.definitions.get(term);
  if (term !== undefined && !(subject && canRun(subject)))
    return refused(errorsStopping(program, term));
  if (!subject && hasErrors(program.diagnostics)) return refused(program.diagnostics);
  const place = subject ? headOf(subject) : { from: 0, to: 0 };

  try {
    const style = { ...DEFAULT_STYLE, notation: options.notation ?? 'symbols' };
    const expander = new Expander(program, style, new Meter({}, options.pulse));
    const text = subject ? oneDefinition(expander, subject) : wholeDocument(expander);
    const fault = load(text).diagnostics.find(({ severity }) => severity === 'error');
    if (fault)
      return refused([
        errorAt(
          place,
          fault.code === 'limit' ? 'limit' : 'type',
          `The expansion cannot be written. ${fault.message}`,
        ),
      ]);
    return { text, diagnostics: subject ? [] : located(program, program.diagnostics) };
  } catch (thrown) {
    return refused([haltedAt(place, thrown)]);
  }
}

function oneDefinition(expander: Expander, { definition }: CheckedDefinition): string {
  const names = new Set([definition.name.text]);
  const definitions: string[] = [];
  for (const name of names) {
    const expanded = expander.definition(name);
    definitions.push(textOf(expander, expanded, definitions.length === 0));
    for (const term of walk(expanded.body)) if (term.kind === 'ref') names.add(term.name);
  }
  const bases = [...expander.program.bases.declarations.values()].map((basis) =>
    basisOf(expander, basis),
  );
  return `${[...bases, ...definitions].join('\n\n')}\n`;
}

/** Each declaration is rewritten in its place, between the comments that were around it. */
function wholeDocument(expander: Expander): string {
  const { text, document, definitions } = expander.program;
  const plain = document.definitions.filter(({ formals }) => formals.length === 0);
  for (const { name } of plain) expander.definition(name.text);
  const added = [...expander.names.definitions.values()].filter(
    ({ name }) => !definitions.has(name),
  );
  const used = new Set([...definitions.values()].flatMap(({ uses }) => uses));
  const definitionOf = ({ name: { text: name }, formals }: Definition): string => {
    if (formals.length === 0) return textOf(expander, expander.definition(name), !used.has(name));
    const uses = added
      .filter(({ template }) => template === name)
      .map((use) => textOf(expander, use));
    return uses.join('\n') || `-- The template ${name} is not used.`;
  };

  const declarations = [
    ...document.parameters.map(({ span, name, scalar }) => {
      const value = text.slice(scalar.span.from, scalar.span.to).replace(/\s+/g, ' ');
      return { span, text: `-- ${name.text} is ${value}.`, isBasis: false };
    }),
    ...document.bases.map((basis) => ({
      span: basis.span,
      text: basisOf(expander, basis),
      isBasis: true,
    })),
    ...document.definitions.map((one) => ({
      span: one.span,
      text: definitionOf(one),
      isBasis: false,
    })),
  ].sort((a, b) => a.span.from - b.span.from);

  // A type that the expansion writes may name a basis that was declared further down.
  const [first] = document.definitions;
  const isLate = ({ span, isBasis }: { span: Span; isBasis: boolean }): boolean =>
    isBasis && first !== undefined && span.from > first.span.from;
  let end = 0;
  const pieces = declarations.map((declaration) => {
    const before = text.slice(end, declaration.span.from);
    end = declaration.span.to;
    const late = declaration.span === first?.span ? declarations.filter(isLate) : [];
    const own = isLate(declaration)
      ? ''
      : [...late.map((basis) => `${basis.text}\n`), declaration.text].join('\n');
    // A comment runs to the end of its line, so it must have that line to itself.
    const apart = declaration !== declarations[0] && !before.includes('\n');
    return before + (apart ? '\n' : '') + own;
  });
  const steps = added
    .filter(({ template }) => template === undefined)
    .map((step) => textOf(expander, step));
  return `${[(pieces.join('') + text.slice(end)).trimEnd(), ...steps].join('\n\n')}\n`;
}

function basisOf(expander: Expander, basis: BasisDeclaration): string {
  const { text, bases } = expander.program;
  const kets = basis.kets.map((ket) => ({
    ...ket,
    vector: expander.whole(ket.vector, basis.name.text),
  }));
  const same = kets.every(({ vector }, at) => vector === basis.kets[at].vector);
  const declared = same
    ? text.slice(basis.span.from, basis.span.to)
    : basisText({ ...basis, kets }, expander.style);
  return bases.table.basis(basis.name.text).width > 1 ? `${WIDE_MARK}\n${declared}` : declared;
}

function textOf(expander: Expander, expanded: ExpandedDefinition, isUnused = false): string {
  const { program, style } = expander;
  const { table } = program.bases;
  const checked = program.definitions.get(expanded.name);
  const source = checked?.definition;
  let text: string;
  if (source?.body === expanded.body && source.name.span)
    text = program.text.slice(source.span.from, source.span.to);
  else {
    text = definitionText(expanded, style);
    // A `Q` that the expansion wrote would show in the type. A wider type suits a name that nothing uses.
    if (checked && isUnused && !expanded.type && text.includes('Q|'))
      text = definitionText(
        { ...expanded, type: typeExpr(shownType(checked.type, table), table) },
        style,
      );
  }
  const comment =
    expanded.comment === undefined ? [] : [`-- ${expanded.comment.replace(/\s+/g, ' ')}`];
  return [...comment, ...marksOf(expanded, table), text].join('\n');
}
