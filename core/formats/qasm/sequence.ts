import type { Sheet } from './sheet.ts';

/** The name of a function on the whole state, with what its name cannot say. */
export interface Step {
  readonly name: string;
  readonly note?: string;
}

/** Steps in one definition. More are split into parts, which keeps every term shallow. */
const PART = 50;

/** A function that takes the steps in turn, one to a line. */
export function sequence(
  steps: readonly Step[],
  stem: string,
  stateType: string,
  sheet: Sheet,
): string {
  if (steps.length > PART) {
    const parts = Array.from({ length: Math.ceil(steps.length / PART) }, (_, at) => {
      const name = sheet.numbered(`${stem}_part`);
      const own = steps.slice(at * PART, (at + 1) * PART);
      const body = sequence(own, stem, stateType, sheet);
      return { name: sheet.define('parts', `part ${name}`, () => ({ name, body })) };
    });
    return sequence(parts, stem, stateType, sheet);
  }
  const lines = steps.map(({ name, note }, at) => {
    const line = at < steps.length - 1 ? `let x:${stateType} = ${name} x in` : `${name} x`;
    return `\n  ${line}${note ? `  -- ${note}` : ''}`;
  });
  return `λx:${stateType}.${lines.join('') || ' x'}`;
}
