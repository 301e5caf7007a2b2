import { scalarKey, type Scalar } from '../numbers/scalar.ts';
import { printScalar } from '../syntax/print-scalar.ts';
import { printAim } from '../syntax/print-step.ts';
import { printType } from '../syntax/print-type.ts';
import { namedScalarsIn, scalarOf } from './scalars.ts';
import { conditionalOf, namesBoundBy, reading, slots, type SyntaxNode } from './slots.ts';

/** What tells a node from another with the same slots. */
export function headOf(node: SyntaxNode): string {
  switch (node.kind) {
    case 'var':
    case 'ref':
    case 'formal':
      return `name ${node.name}`;
    case 'instance':
      return `instance ${node.name}`;
    case 'ket':
      return `ket ${node.label}`;
    case 'lambda':
    case 'let':
    case 'split':
    case 'splitLambda':
    case 'ascribe': {
      const names = namesBoundBy(node).map(({ name }) => name.text);
      return `${node.kind} ${names.join()} ${node.type ? printType(node.type, 'ascii') : ''}`;
    }
    case 'scale':
      return `scale ${scalarHead(node, node.scalar)}`;
    case 'scalar':
      return `scalar ${scalarHead(node, node.value)}`;
    case 'measure':
      return `measure ${node.count} ${node.basis.text}`;
    case 'cast':
      return `cast ${node.side}`;
    case 'step':
      return `step ${printAim(node.step, 'ascii')}`;
    case 'apply':
    case 'if':
      return `${node.kind} ${conditionalOf(node)?.basis.text ?? ''}`;
    case 'sum':
    case 'tensor':
    case 'chain':
    case 'head':
    case 'tail':
    case 'zero':
    case 'error':
    case 'hole':
      return node.kind;
  }
}

/** A scalar that uses a name is known by how it is written, since its value depends on its place. */
function scalarHead(node: SyntaxNode, value: Scalar): string {
  const expr = scalarOf(node);
  if (!expr || namedScalarsIn(node).length === 0) return scalarKey(value);
  const spelling = node.kind === 'scale' ? node.spelling : undefined;
  return `${spelling?.negated} ${spelling?.divides} ${printScalar(expr, 'ascii')}`;
}

/** Whether two terms are the same tree, with the same names. */
export function sameTree(a: SyntaxNode, b: SyntaxNode): boolean {
  const others = reading(b);
  for (const node of reading(a)) {
    const other = others.next().value as SyntaxNode;
    if (headOf(node) !== headOf(other) || slots(node).length !== slots(other).length) return false;
  }
  return true;
}
