import { describe, expect, it, vi } from 'vitest';
import { addFreshBasis } from '../../../renderer/bases/actions.ts';
import { type OpenDocument, openDocument } from '../../../renderer/shell/open-document.ts';
import { WindowParts } from '../../../renderer/state/window.ts';

vi.mock('../../../renderer/bridge/index.ts', async () => {
  const { DEFAULT_SETTINGS } = await import('../../../main/bridge/settings.ts');
  return { bridge: { call: () => Promise.resolve(DEFAULT_SETTINGS) } };
});

async function fresh(text: string): Promise<OpenDocument> {
  const window = new WindowParts();
  await window.settings.load();
  const app = openDocument(window);
  app.current.loadCopy(text, 'test.lsx');
  return app;
}

describe('an open document', () => {
  it('has parts that follow its text, and shares nothing with another', async () => {
    const [edited, other] = [await fresh('def main = |0>\n'), await fresh('def f = |1>\n')];
    addFreshBasis(edited);

    expect(edited.bases.all).toHaveLength(3);
    expect(edited.current.edited).toBe(true);
    expect(edited.notices.announcement.text).toMatch(/^Add basis/);
    expect(edited.editor.definition.name.text).toBe('main');

    expect(other.bases.all.map(({ name }) => name)).toEqual(['B', 'X']);
    expect(other.current.edited).toBe(false);
    expect(other.doc.canUndo).toBe(false);
    expect(other.notices.announcement.text).toBe('');
    expect(other.settings.colours).toEqual({});
    expect(other.editor.definition.name.text).toBe('f');
  });

  it('lights a span only in the version of the text that it came from', async () => {
    const { doc, highlights } = await fresh('def main = |0>\n');
    highlights.light('running', [{ from: 11, to: 14 }]);
    expect(highlights.within('running', doc.shown?.span)).toBe(true);
    expect(highlights.within('running', { from: 0, to: 8 })).toBe(false);
    expect(highlights.spans('pointed')).toEqual([]);

    doc.apply({ from: 0, insert: '-- moved\n' }, { label: 'Comment' });
    expect(highlights.spans('running')).toEqual([]);
  });
});
