import { tick } from 'svelte';
import { addDefinition, deleteDefinition } from '../../../core/edit/definitions.ts';
import { usualName } from '../../../core/edit/names.ts';
import type { MenuItem } from '../../state/menu.svelte.ts';
import { Part } from '../../state/part.ts';
import type { EditorContext } from '../context.ts';

/** What can be done to the definition in the tree. */
export class Definitions extends Part<EditorContext> {
  /** Its name and type are being edited. */
  editing = $state(false);

  add(): void {
    const { editor } = this.app;
    editor.catchUp();
    const name = usualName('fgh', (taken) => editor.source.declares(taken));
    this.editing = editor.perform(`Define ${name}`, (source) => addDefinition(source, name));
  }

  edit(): void {
    this.app.editor.catchUp();
    this.editing = this.app.editor.mayEdit();
  }

  renameParameters(): void {
    const { editor } = this.app;
    editor.catchUp();
    if (editor.view && editor.mayEdit()) editor.view.popover = { kind: 'parameters' };
  }

  async remove(): Promise<void> {
    const { editor } = this.app;
    editor.catchUp();
    const { definition } = editor;
    editor.perform(`Delete ${definition.name.text}`, (source) =>
      deleteDefinition(source, definition),
    );
    // The last tab takes the focus with it.
    await tick();
    if (document.activeElement === document.body) editor.view?.focus();
  }

  run(): void {
    const { doc, editor, notices } = this.app;
    doc.run(editor.definition.name.text);
    notices.announce(`${doc.running} is now the definition that runs.`);
  }
}

export function definitionMenu(app: EditorContext): MenuItem[] {
  const { definitions, doc, editor } = app;
  return [
    {
      label: 'Run this definition',
      disabled: editor.definition.name.text === doc.running || editor.definition.formals.length > 0,
      run: () => definitions.run(),
    },
    { label: 'Rename or annotate…', shortcut: 'F2', run: () => definitions.edit() },
    { label: 'Delete the definition', shortcut: 'Delete', run: () => definitions.remove() },
  ];
}
