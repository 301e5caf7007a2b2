import { acceptCompletion } from '@codemirror/autocomplete';
import { defaultKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { nextDiagnostic, previousDiagnostic } from '@codemirror/lint';
import { search, searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import {
  drawSelection,
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
  tooltips,
} from '@codemirror/view';
import type { DocumentContext } from '../state/context.ts';
import { colouring } from './colouring.ts';
import { completion } from './completion.ts';
import { typeOnHover } from './hover.ts';
import { lighting } from './lighting.ts';
import { theme } from './theme.ts';

/** Undo from the browser's own menu goes to the document's history too. */
function sharedHistory({ commands }: DocumentContext): Extension {
  return EditorView.domEventHandlers({
    beforeinput: ({ inputType }) => {
      if (inputType !== 'historyUndo' && inputType !== 'historyRedo') return false;
      commands.run(inputType === 'historyUndo' ? 'edit.undo' : 'edit.redo');
      return true;
    },
  });
}

/** `overlays` holds the tooltips, so that the pane does not clip them. */
export function extensions(app: DocumentContext, overlays: HTMLElement | undefined): Extension {
  return [
    lineNumbers(),
    highlightActiveLineGutter(),
    highlightSpecialChars(),
    drawSelection(),
    bracketMatching(),
    search({ top: true }),
    placeholder('Type a term, such as  measure[1] |+>'),
    tooltips({ parent: overlays }),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({
      'aria-label': 'Source text',
      'data-pane-focus': '',
      tabindex: '0',
    }),
    // Given the focus by a command, the browser would go back to its own, older caret.
    EditorView.domEventObservers({ focus: (_, view) => view.focus() }),
    EditorState.languageData.of(() => [{ commentTokens: { line: '--' } }]),
    keymap.of([
      { key: 'Tab', run: acceptCompletion },
      { key: 'F8', run: nextDiagnostic, shift: previousDiagnostic },
      ...searchKeymap,
      ...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'),
    ]),
    sharedHistory(app),
    colouring(app),
    lighting,
    completion(app),
    typeOnHover(app),
    theme,
  ];
}
