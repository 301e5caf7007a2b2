import { memoised } from '../memo.ts';
import type { Program } from '../program.ts';
import { DEFAULT_STYLE, type Style } from '../style.ts';
import type { Type } from '../types/type.ts';
import type { Analysis } from './answers.ts';
import { definitionReports, typeText } from './subject.ts';

export function analyse(program: Program, style: Style = DEFAULT_STYLE): Analysis {
  const indices = new Map<string, number>();
  const indexOf = memoised((type: Type): number => {
    const text = typeText(type, program, style);
    if (text === null) return -1;
    if (!indices.has(text)) indices.set(text, indices.size);
    return indices.get(text) ?? -1;
  });
  const types = new Array<number>(program.document.nodeCount).fill(-1);
  const expected = [...types];
  for (const [id, fact] of program.facts) {
    // A hole or `↯` has every type, so the one that its place expects says the most.
    const fitsAll = fact.type.kind === 'open' && !fact.type.superposed;
    types[id] = indexOf(fitsAll ? (fact.expected ?? fact.type) : fact.type);
    if (fact.expected) expected[id] = indexOf(fact.expected);
  }
  return {
    diagnostics: program.diagnostics,
    definitions: definitionReports(program, style),
    measuring: [...program.definitions].flatMap(([name, { measures }]) => (measures ? name : [])),
    typeNames: [...indices.keys()],
    types,
    expected,
  };
}
