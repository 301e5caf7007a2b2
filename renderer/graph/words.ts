// A node in full words, for where its box has no room and for a screen reader.
import type { GraphNode } from '../../core/graph/picture.ts';

const MOST_RESULTS = 12;

/** A node of the tree that says less than is known of it. */
export function isShortened({ inTree, lines }: GraphNode): boolean {
  if (!inTree) return false;
  return inTree.folded === true || !lines.slice(inTree.valueLines).join(' ').endsWith(inTree.state);
}

export function wholeText({ inTree, lines }: GraphNode): string {
  if (!inTree) return lines.join(' ');
  const { results, state } = inTree;
  if (!results) return state;
  const entries = results.map(({ text, probabilityText }) => `${text} with ${probabilityText}`);
  const more = entries.length > MOST_RESULTS ? ', …' : '';
  return `Ends in ${entries.slice(0, MOST_RESULTS).join(', ') || 'what is not yet reduced'}${more}`;
}

export function spokenNode(node: GraphNode): string {
  const { title, inTree, lines, probabilityText, excluded } = node;
  const body = inTree?.folded
    ? `folded. ${wholeText(node)}`
    : lines.slice(inTree?.valueLines).join(' ');
  const values = inTree?.valueLines ? `, with ${lines.slice(0, inTree.valueLines).join(', ')}` : '';
  const basis = inTree?.measures && inTree.note ? `, measured ${inTree.note}` : '';
  return `${title || 'term'}: ${body}${basis}${values}, probability ${probabilityText}${excluded ? ', excluded' : ''}`;
}
