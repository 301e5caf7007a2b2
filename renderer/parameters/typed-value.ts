import type { ParameterValue } from '../../core/geometry/parameter-steps.ts';
import type { Document } from '../../core/syntax/ast.ts';
import { parseScalarTree } from '../../core/syntax/parser.ts';
import { scalarHas } from '../../core/syntax/scalar.ts';
import { scopeAt } from '../../core/syntax/scope.ts';
import type { MovableParameter } from './parameters.svelte.ts';

/** What was typed into a parameter's field. Where the parameter is in degrees, so is a bare number. */
export function readValue(
  typed: string,
  { declaration, steps }: MovableParameter,
  document: Document,
): ParameterValue | { readonly problem: string } {
  const bare = steps.range.unit === 'degrees' && /^[-−+]?[\d.]+$/.test(typed.trim());
  const text = typed.trim() + (bare ? '°' : '');
  const {
    value: read,
    diagnostics,
    warnings,
  } = parseScalarTree(text, scopeAt(document, declaration));
  const fault = [...diagnostics, ...warnings].at(0);
  if (fault || !read) return { problem: fault?.message ?? 'Write a number.' };
  if (read.value.im !== 0 || scalarHas(read.expr, 'parameter') || read.span.to < text.length) {
    return {
      problem:
        'This field takes a real number, such as 1/3, 45° or π/4. Write anything else in the text.',
    };
  }
  return { value: read.value.re, text };
}
