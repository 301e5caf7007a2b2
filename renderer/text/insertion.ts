// Completions that do more than write a word.
import { type Completion, snippet } from '@codemirror/autocomplete';
import type { EditorView } from '@codemirror/view';
import { EditDraft } from '../../core/edit/draft.ts';
import { attempt, type Change, Refusal } from '../../core/edit/edit.ts';
import { useGate } from '../../core/edit/gates.ts';
import { IndexedSource } from '../../core/edit/source.ts';
import type { Notation } from '../../core/style.ts';
import { parse } from '../../core/syntax/parser.ts';

type Insertion = (view: EditorView, completion: Completion, from: number, to: number) => void;

function pattern(name: string, args: readonly string[]): string {
  const fields = args.map((text, index) => `\${${index + 1}:${text}}`);
  return args.length === 0 ? name : `${name}[${fields.join(', ')}]\${${args.length + 1}}`;
}

/** Writes a template's use with its first argument selected. Tab goes on to the next. */
export function templateInsertion(name: string, args: readonly string[]): Insertion {
  return snippet(pattern(name, args));
}

/** What a text needs in order to use a gate of the library. */
export function gateChanges(text: string, name: string, notation: Notation): readonly Change[] {
  const draft = new EditDraft(new IndexedSource(text, parse(text).document, notation));
  const edit = attempt(() => {
    useGate(draft, name);
    return draft.finish();
  });
  return edit instanceof Refusal ? [] : edit.changes;
}

/** Writes a use of a library gate, and copies its definition into the document, as one undo step. */
export function gateInsertion(
  name: string,
  args: readonly string[],
  notation: Notation,
): Insertion {
  return (view, completion, from, to) => {
    const { state } = view;
    snippet(pattern(name, args))(
      {
        state,
        dispatch: ({ changes, newDoc, newSelection, effects }) => {
          const definitions = state
            .update({ changes })
            .state.changes(gateChanges(newDoc.toString(), name, notation));
          // The cursor stays before definitions that are added right after it.
          const cursor = newSelection.map(definitions, -1);
          view.dispatch(
            { changes, effects, userEvent: 'input.complete' },
            { changes: definitions, selection: cursor, sequential: true, scrollIntoView: true },
          );
        },
      },
      completion,
      from,
      to,
    );
  };
}
