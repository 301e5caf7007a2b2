import { Gate } from './gate.ts';
import { discarding, type Choice, type Op, type Wire } from './ops.ts';

export type Instruction = Gate | Choice<Instruction>;

/** Works out where each wire is read for the last time, so that a gate can overwrite it. */
export function schedule(
  ops: readonly Op[],
  ins: Iterable<Wire>,
  outs: Iterable<Wire>,
): Instruction[] {
  const live = new Set(outs);
  const instructions = backwards(ops, live);
  return [...discards(ins, live), ...instructions];
}

/** `live` holds the wires needed after `ops`, and ends with those needed before. */
function backwards(ops: readonly Op[], live: Set<Wire>): Instruction[] {
  const found = ops.toReversed().map((op): Instruction => {
    if (op.kind === 'choice') return choice(op, live);
    const gate = new Gate(op, live);
    for (const wire of op.outs) live.delete(wire);
    for (const wire of op.ins) live.add(wire);
    return gate;
  });
  return found.reverse();
}

function choice({ control, arms }: Choice<Op>, live: Set<Wire>): Instruction {
  const scheduled = arms.map((ops) => {
    const needed = new Set(live);
    return ops && { instructions: backwards(ops, needed), needed };
  });
  live.clear();
  if (control !== undefined) live.add(control);
  for (const arm of scheduled) for (const wire of arm?.needed ?? []) live.add(wire);
  return {
    kind: 'choice',
    control,
    arms: scheduled.map((arm) => arm && [...discards(live, arm.needed), ...arm.instructions]),
  };
}

function discards(present: Iterable<Wire>, needed: ReadonlySet<Wire>): Gate[] {
  return [...present]
    .filter((wire) => !needed.has(wire))
    .map((wire) => new Gate(discarding(wire), needed));
}
