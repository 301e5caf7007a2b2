import type { Program } from '../../program.ts';
import type { NumberFormat } from '../../style.ts';
import { TYPING_RULES } from '../../types/catalog.ts';
import type { CheckedDefinition } from '../../types/check-document.ts';
import { deriveWithUses, type Derivation } from '../../proofs/derivation.ts';
import { addedRulesNote, latexDocument, latexRule } from './document.ts';
import { latexHead } from './definitions.ts';
import { latexType, latexVariable } from './notation.ts';
import { latexStep, latexTerm } from './term.ts';
import { visibleLength } from './text.ts';

/** What fits a landscape page: characters across, and rules above one another. */
const PAGE = { width: 180, height: 20 };
/** Nodes of a term, or factors of a type, in one judgement. Its premises show the rest. */
const TERM_ROOM = 40;
const MOST_RULES = 50_000;
/** Premises of one rule, in a row. */
const ROW = 16;

/** Part of a proof, with its size in characters and rules. */
interface Figure {
  readonly latex: string;
  readonly width: number;
  readonly height: number;
}

const SET_NOTE = String.raw`\noindent{\footnotesize A type in braces holds just the kets that it lists. It is a base type, and the paper does not have it.}`;

/** The typing proof of a definition, and of each one that it uses, at each type that it is used at. */
export function derivationLatex(
  program: Program,
  root: CheckedDefinition,
  numbers: NumberFormat,
): string {
  const splitter = new Splitter();
  const proofs = deriveWithUses(program, root, {
    nodeLimit: MOST_RULES,
    writer: {
      term: (term) => latexTerm(term, numbers, TERM_ROOM),
      step: (step) => latexStep(step, numbers, TERM_ROOM),
      type: (type) => latexType(type, TERM_ROOM),
    },
  });
  const body = proofs.flatMap(({ checked, proof }) => {
    const heading = latexHead(checked.definition) + (checked.sound ? ` : ${proof.type}` : '');
    return [`\\bigskip\\goodbreak\\longterm{}{${heading}}\\nobreak`, ...splitter.pages(proof), ''];
  });
  const shows = (pattern: string): boolean => body.some((part) => part.includes(pattern));
  body.push(...addedRulesNote(body), '');
  if (shows('\\{\\ket') || shows('\\varnothing')) body.push(SET_NOTE);
  return latexDocument(body, 'landscape');
}

/** Takes parts out of a proof that is too large for the page, and names them, as a paper would. */
class Splitter {
  #named = 0;
  #parts: string[] = [];

  /** The parts come first, each before its use. */
  pages(proof: Derivation): string[] {
    this.#parts = [];
    const { latex } = this.#figure(proof);
    return [...this.#parts, latex].map((part) => `\\fitproof{${part}}`);
  }

  #figure(proof: Derivation): Figure {
    const conclusion = judgement(proof);
    const label = [
      latexRule(TYPING_RULES[proof.rule]),
      ...(proof.contracted.length > 0 ? ['C'] : []),
      ...(proof.faulty ? ['\\textbf{fails}'] : []),
    ].join(',\\,');
    const labelWidth = visibleLength(label) + 1;
    const premises = this.#fitted(
      proof.premises.map((premise) => this.#figure(premise)),
      PAGE.width - labelWidth,
    );
    const above = proof.elided ? '\\vdots' : premises.map(({ latex }) => latex).join('\n& ');
    return {
      latex: `\\infer[${label}]{${conclusion}}{${above && `\n${above}`}}`,
      width: Math.max(visibleLength(conclusion), rowWidth(premises)) + labelWidth,
      height: 1 + premises.reduce((most, { height }) => Math.max(most, height), 0),
    };
  }

  /** Names the tall premises, and then the widest until the row fits. */
  #fitted(premises: readonly Figure[], room: number): Figure[] {
    if (premises.length > ROW) {
      const names = premises.map((premise) => this.#name(premise).latex);
      const latex = `${names[0]} \\quad\\cdots\\quad ${names[names.length - 1]}`;
      return [{ latex, width: 16, height: 1 }];
    }
    const row = premises.map((one) => (one.height < PAGE.height ? one : this.#name(one)));
    for (const widest of row.toSorted((a, b) => b.width - a.width)) {
      if (rowWidth(row) <= room) break;
      row[row.indexOf(widest)] = this.#name(widest);
    }
    return row;
  }

  #name({ latex }: Figure): Figure {
    const name = `\\mathcal{D}_{${++this.#named}}`;
    this.#parts.push(`${name} =\\quad \\vcenter{${latex}}`);
    return { latex: name, width: 4, height: 1 };
  }
}

function rowWidth(row: readonly Figure[]): number {
  return row.reduce((sum, { width }) => sum + width + 2, 0);
}

function judgement({ context, term, type }: Derivation): string {
  const variables = context.map((one) => `${latexVariable(one.name)}^{${one.type}}`);
  return `${variables.join(', ')} \\vdash ${term} : ${type}`.trimStart();
}
