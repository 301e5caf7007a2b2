import { reachable, type Program } from '../../program.ts';
import type { NumberFormat } from '../../style.ts';
import { TYPING_RULES } from '../../types/catalog.ts';
import { derive, type Derivation } from '../../proofs/derivation.ts';
import { latexDocument, latexRule } from './document.ts';
import { latexTerm, latexType, latexVariable } from './notation.ts';
import { signature } from './term.ts';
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

/** The typing proof of a definition, and of each one that it uses. */
export function derivationLatex(program: Program, name: string, numbers: NumberFormat): string {
  const splitter = new Splitter();
  const body = reachable(program, name).flatMap((checked) => {
    const proof = derive(program, checked.definition.body.id, undefined, {
      nodeLimit: MOST_RULES,
      writeTerm: (term) => latexTerm(term, numbers, TERM_ROOM),
      writeType: (type) => latexType(type, TERM_ROOM),
    });
    const heading = `\\bigskip\\goodbreak\\longterm{}{${signature(program, checked)}}\\nobreak`;
    return proof ? [heading, ...splitter.pages(proof), ''] : [];
  });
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
