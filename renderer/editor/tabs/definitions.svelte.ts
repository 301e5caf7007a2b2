import { tick } from 'svelte';
import { addDefinition, deleteDefinition } from '../../../core/edit/definitions.ts';
import { freshName } from '../../../core/edit/names.ts';
import { doc } from '../../state/document.svelte.ts';
import type { MenuItem } from '../../ui/menu.svelte.ts';
import { announce } from '../../ui/notices.svelte.ts';
import { stage } from '../drag/carry.svelte.ts';
import { editor } from '../state/editor.svelte.ts';

/** What can be done to the definition in the tree. */
class Definitions {
  /** Its name and type are being edited. */
  editing = $state(false);

  add(): void {
    const taken = (name: string): boolean => !!editor.source.definition(name);
    const name = [...'fgh'].find((candidate) => !taken(candidate)) ?? freshName('f', taken);
    this.editing = editor.perform(`Define ${name}`, (source) => addDefinition(source, name));
  }

  edit(): void {
    this.editing = editor.mayEdit();
  }

  async remove(): Promise<void> {
    const { definition } = editor;
    editor.perform(`Delete ${definition.name.text}`, (source) =>
      deleteDefinition(source, definition),
    );
    // The last tab takes the focus with it.
    await tick();
    if (document.activeElement === document.body) stage.view?.focus();
  }

  run(): void {
    doc.run(editor.definition.name.text);
    announce(`${doc.running} is now the definition that runs.`);
  }
}

export const definitions = new Definitions();

export function definitionMenu(): MenuItem[] {
  return [
    {
      label: 'Run this definition',
      disabled: editor.definition.name.text === doc.running,
      run: () => definitions.run(),
    },
    { label: 'Rename or annotate…', shortcut: 'F2', run: () => definitions.edit() },
    { label: 'Delete the definition', shortcut: 'Delete', run: () => definitions.remove() },
  ];
}
