import { EditorView } from '@codemirror/view';

function underline(style: string, colour: string): Record<string, string> {
  return {
    backgroundImage: 'none',
    paddingBottom: '0',
    textDecoration: `underline ${style} var(${colour}) 1.2px`,
    textDecorationSkipInk: 'none',
    textUnderlineOffset: '4px',
  };
}

const CONTROL = {
  height: 'var(--control-sm)',
  margin: '0',
  border: '1px solid var(--line-strong)',
  borderRadius: 'var(--radius)',
  background: 'var(--surface)',
  fontSize: 'var(--text-sm)',
};

/** CodeMirror's parts in the design tokens, which makes one theme serve light and dark. */
export const theme = EditorView.theme({
  '&.cm-editor': { flex: '1', minHeight: '0', minWidth: '0' },
  '&.cm-editor:has(.cm-content:focus)': {
    outline: '1px solid var(--accent)',
    outlineOffset: '-1px',
    borderRadius: '0 0 9px 9px',
  },
  '.cm-scroller': {
    flex: '1',
    font: 'var(--text-md) / 1.6 var(--font-code)',
    fontVariantLigatures: 'none',
  },
  '.cm-content': { padding: 'var(--space-2) 0', outline: 'none' },
  '.cm-line': { padding: '0 var(--space-3) 0 6px' },
  '.cm-cursor': { borderLeft: '1.5px solid var(--ink)' },
  '.cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground':
    { background: 'var(--selection)' },
  '.cm-placeholder': { color: 'var(--ink-muted)' },
  '.cm-specialChar': { color: 'var(--danger)' },
  '.cm-gutters': { border: 'none', background: 'none', color: 'var(--ink-muted)' },
  '.cm-lineNumbers .cm-gutterElement': {
    minWidth: '32px',
    paddingRight: '6px',
    fontSize: 'var(--text-xs)',
    lineHeight: '21px',
  },
  '.cm-activeLineGutter': { background: 'none', color: 'var(--ink)' },
  '&.cm-focused .cm-matchingBracket': {
    background: 'var(--accent-soft)',
    outline: '1px solid var(--line-strong)',
  },
  '&.cm-focused .cm-nonmatchingBracket': { background: 'var(--danger-soft)' },

  '.cm-lit-pointed': { borderRadius: '3px', background: 'var(--accent-soft)' },
  '.cm-lit-running': {
    borderRadius: '3px',
    background: 'var(--success-soft)',
    boxShadow: '0 0 0 1px var(--success)',
  },
  '.cm-snippetField': { background: 'none', outline: '1px dotted var(--line-strong)' },

  '.cm-lintRange-error': underline('wavy', '--danger'),
  '.cm-lintRange-warning': underline('wavy', '--warning'),
  '.cm-lintRange-info': underline('dashed', '--danger'),
  '.cm-lintPoint-error:after': { borderBottomColor: 'var(--danger)' },
  '.cm-diagnostic': { margin: '0', padding: '6px 10px', borderLeftWidth: '3px' },
  '.cm-diagnostic-error, .cm-diagnostic-info': { borderLeftColor: 'var(--danger)' },
  '.cm-diagnosticText': { display: 'block' },
  '.cm-diagnosticAction': {
    ...CONTROL,
    margin: '6px 6px 2px 0',
    padding: '0 var(--space-2)',
    color: 'var(--ink)',
    fontFamily: 'var(--font-math)',
  },
  '.cm-diagnosticAction:hover': { borderColor: 'var(--accent)' },
  '.cm-diagnostic-warning': { borderLeftColor: 'var(--warning)' },

  '.cm-tooltip': {
    zIndex: 'var(--layer-menu)',
    maxWidth: '480px',
    overflow: 'hidden',
    border: '1px solid var(--line)',
    borderRadius: 'var(--radius)',
    background: 'var(--surface-raised)',
    boxShadow: 'var(--shadow)',
  },
  '.cm-tooltip-section:not(:first-child)': { borderTop: '1px solid var(--line)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': {
    maxHeight: '220px',
    padding: 'var(--space-1)',
    fontFamily: 'var(--font-code)',
    fontVariantLigatures: 'none',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': {
    display: 'flex',
    gap: 'var(--space-4)',
    padding: '0 var(--space-2)',
    borderRadius: 'var(--radius-sm)',
    lineHeight: 'var(--control-sm)',
  },
  '.cm-tooltip-autocomplete ul li[aria-selected]': {
    background: 'var(--accent-soft)',
    color: 'var(--ink)',
  },
  '.cm-tooltip.cm-completionInfo': { maxWidth: '260px', fontSize: 'var(--text-sm)' },
  '.cm-tooltip.cm-tooltip-autocomplete': { overflow: 'visible' },
  '.coloured-label + .cm-completionLabel': { display: 'none' },
  '.cm-completionMatchedText': { fontWeight: '700', textDecoration: 'none' },
  '.cm-completionDetail': {
    marginLeft: 'auto',
    color: 'var(--ink-muted)',
    font: 'var(--text-sm) / var(--control-sm) var(--font-math)',
    whiteSpace: 'pre',
  },

  '.cm-panels': { zIndex: '1', background: 'var(--surface-sunken)', color: 'var(--ink)' },
  '.cm-panels-top': { borderBottom: '1px solid var(--line)' },
  '.cm-panel.cm-search': { padding: '6px 32px 2px var(--space-2)' },
  '.cm-panel.cm-search label': { fontSize: 'var(--text-sm)' },
  '.cm-panel.cm-search input[type=checkbox]': {
    accentColor: 'var(--accent)',
    verticalAlign: 'middle',
  },
  '.cm-panel.cm-search [name=close]': {
    top: '6px',
    width: 'var(--control-sm)',
    height: 'var(--control-sm)',
    fontSize: 'var(--text-lg)',
    cursor: 'pointer',
  },
  '.cm-panel.cm-search [name=select]': { display: 'none' },
  '.cm-textfield': { ...CONTROL, width: '136px' },
  '.cm-button, .cm-button:active': { ...CONTROL, padding: '0 var(--space-2)' },
  '.cm-button::first-letter': { textTransform: 'uppercase' },
  '.cm-searchMatch': { background: 'var(--warning-soft)', outline: '1px solid var(--line-strong)' },
  '.cm-searchMatch-selected': { outline: '2px solid var(--warning)' },
});
