import { formatProbability } from '../../numbers/format.ts';
import { REDUCTION_RULES, type ReductionRule } from '../../reduce/catalog.ts';
import type { TraceReport } from '../../reports/answers.ts';
import type { NumberFormat } from '../../style.ts';
import { parse } from '../../syntax/parser.ts';
import { latexDocument, latexRule } from './document.ts';
import { latexTerm } from './notation.ts';
import { latexNumber } from './number.ts';

/** Each step with its rule. The report's terms must be exact, since they are read back. */
export function traceLatex(
  heading: string,
  { start, steps, diagnostics }: TraceReport,
  numbers: NumberFormat,
): string {
  const term = (text: string): string =>
    latexTerm(parse(text).document.definitions[0].body, numbers);
  const row = (number: number, arrow: string, text: string): string =>
    `\\longterm[9.5em]{\\makebox[2.5em][l]{\\footnotesize ${number}}${arrow}}{${term(text)}}`;

  const body = [
    `\\longterm{}{${heading}}\\medskip`,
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
  return latexDocument(body, 'portrait');
}
