import type { Definition, Instance, Reference } from '../syntax/ast.ts';
import { walk } from '../syntax/walk.ts';
import { placeOf, type Context } from './context.ts';

type Use = Reference | Instance;

/** Each definition after those that it uses, with its uses of them. Cycles are reported. */
export function* inOrderOfUse(
  definitions: readonly Definition[],
  named: ReadonlyMap<string, Definition>,
  context: Context,
): Generator<[Definition, Use[]]> {
  const state = new Map<Definition, 'open' | 'done'>();
  const stack: { definition: Definition; uses: Use[]; next: number }[] = [];
  const open = (definition: Definition): void => {
    const uses = walk(definition.body).filter(
      (term): term is Use =>
        (term.kind === 'ref' || term.kind === 'instance') && named.has(term.name),
    );
    state.set(definition, 'open');
    stack.push({ definition, uses, next: 0 });
  };
  for (const root of definitions) {
    if (!state.has(root)) open(root);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const use = top.uses.at(top.next++);
      const used = use && named.get(use.name);
      if (!use || !used) {
        stack.pop();
        state.set(top.definition, 'done');
        yield [top.definition, top.uses];
      } else if (!state.has(used)) open(used);
      else if (state.get(used) === 'open') {
        const user = top.definition.name.text;
        context.report(placeOf(use), { cause: 'recursive', name: use.name, user });
      }
    }
  }
}
