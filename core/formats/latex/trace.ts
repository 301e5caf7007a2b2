import { Halt } from '../../diagnostic.ts';
import { formatProbability } from '../../numbers/format.ts';
import { REDUCTION_RULES, type ReductionRule } from '../../reduce/catalog.ts';
import type { TraceReport } from '../../reports/answers.ts';
import type { NumberFormat } from '../../style.ts';
import type { Program } from '../../program.ts';
import { parseTerm } from '../../syntax/parser.ts';
import { scopeAt } from '../../syntax/scope.ts';
import type { CheckedDefinition } from '../../types/check-document.ts';
import { parameterFormula, signature } from './definitions.ts';
import { addedRulesNote, latexDocument, latexRule } from './document.ts';
import { latexNumber } from './number.ts';
import { latexTerm } from './term.ts';

/** Each step with its rule. The report's terms must be exact, since they are read back. */
export function traceLatex(
  program: Program,
  subject: CheckedDefinition,
  { start, steps, diagnostics }: TraceReport,
  numbers: NumberFormat,
): string {
  const scope = scopeAt(program.document);
  const term = (text: string): string => {
    const read = parseTerm(text, scope).value;
    if (!read) throw new Halt('limit', 'A term of this trace is too large to be set in LaTeX.');
    return latexTerm(read, numbers);
  };
  const row = (number: number, arrow: string, text: string): string =>
    `\\longterm[10.5em]{\\makebox[2.5em][l]{\\footnotesize ${number}}${arrow}}{${term(text)}}`;

  const body = [
    ...program.document.parameters.map((one) => `\\longterm{}{${parameterFormula(one)}}`),
    `\\longterm{}{${signature(program, subject)}}\\medskip`,
    ...(start === null ? [] : [row(0, '', start)]),
  ];
  for (const [index, step] of steps.entries()) {
    const from = (step.after ?? -1) + 1;
    const probability = latexNumber(
      formatProbability(step.probability, { notation: 'symbols', numbers }),
    );
    if (step.outcome !== undefined) {
      const found = `finds $${term(step.outcome)}$ with probability $${probability}$`;
      body.push(
        '',
        `\\medskip\\noindent\\textit{After step ${from}, the measurement ${found}:}\\nobreak`,
      );
    }
    const rule = latexRule(REDUCTION_RULES[step.rule as ReductionRule]);
    body.push(row(index + 1, `$\\longrightarrow (${rule})$`, step.term));
  }
  if (diagnostics.length > 0)
    body.push('', '\\medskip\\noindent\\textit{The trace is cut short here.}');
  return latexDocument([...body, ...addedRulesNote(body)], 'portrait');
}
