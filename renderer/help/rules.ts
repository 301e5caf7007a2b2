export interface Rule {
  readonly id: string;
  readonly name: string;
  readonly group: string;
  readonly schema: string;
  readonly sentence: string;
}

export const RULES: Record<'typing' | 'reduction', readonly Rule[]> = { typing: [], reduction: [] };
