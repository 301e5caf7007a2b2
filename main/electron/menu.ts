import type { ContextMenuParams, MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../bridge/contract.ts';
import type { RecentFile } from '../bridge/documents.ts';

export interface MenuSource {
  readonly platform: NodeJS.Platform;
  readonly commands: readonly MenuCommand[];
  readonly recent: readonly RecentFile[];
  /** On macOS the app stays when its window has closed. */
  readonly hasWindow: boolean;
  run(id: string): void;
  open(path: string): void;
  clearRecent(): void;
}

const SEPARATOR: Item = { type: 'separator' };
const OWN_MENUS = ['File', 'Edit', 'View', 'Help'];
const WITHOUT_WINDOW = ['file.new', 'file.open'];

/** The role's own key is Ctrl++, which needs Shift on most keyboards. */
const ZOOM_KEYS: Item[] = [
  { role: 'zoomIn', accelerator: 'CmdOrCtrl+=', visible: false },
  { role: 'zoomIn', accelerator: 'CmdOrCtrl+numadd', visible: false },
  { role: 'zoomOut', accelerator: 'CmdOrCtrl+numsub', visible: false },
];

/** The window's commands by their groups, around the items that each platform expects. */
export function menuTemplate(source: MenuSource): Item[] {
  const { commands, platform } = source;
  const mac = platform === 'darwin';
  const group = (name: string): Item[] =>
    commands
      .filter((command) => command.group === name)
      .flatMap((command) => [
        commandItem(command, source),
        ...(command.id === 'file.open' ? [recentMenu(source)] : []),
      ]);
  const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }));
  const menu = (label: string, ...sections: Item[][]): Item => ({
    label: mac ? label : `&${label}`,
    submenu: sections
      .filter((section) => section.length > 0)
      .flatMap((section, index) => (index > 0 ? [SEPARATOR, ...section] : section)),
  });
  const tools = [...new Set(commands.map((command) => command.group))]
    .filter((name) => !OWN_MENUS.includes(name))
    .map((name) => ({ label: name, submenu: group(name) }));

  return [
    ...(mac ? roles('appMenu') : []),
    menu('File', group('File'), mac ? roles('close') : roles('close', 'quit')),
    menu('Edit', group('Edit'), roles('cut', 'copy', 'paste', 'selectAll')),
    menu('View', group('View'), [
      ...roles('zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen'),
      ...ZOOM_KEYS,
    ]),
    ...(tools.length > 0 ? [menu('Tools', tools)] : []),
    ...(mac ? roles('windowMenu') : []),
    { ...menu('Help', group('Help'), mac ? [] : roles('about')), role: 'help' },
  ];
}

/** The menu of a right click on text. Where the page shows a menu of its own, this is not asked for. */
export function contextMenuTemplate({
  isEditable,
  selectionText,
  editFlags,
}: ContextMenuParams): Item[] {
  if (!isEditable) return selectionText ? [{ role: 'copy' }] : [];
  return [
    { role: 'cut', enabled: editFlags.canCut },
    { role: 'copy', enabled: editFlags.canCopy },
    { role: 'paste', enabled: editFlags.canPaste },
    SEPARATOR,
    { role: 'selectAll', enabled: editFlags.canSelectAll },
  ];
}

/** It has no role, since an item with one ignores `click`. */
function commandItem({ id, title, shortcut }: MenuCommand, source: MenuSource): Item {
  const item = {
    label: literal(title),
    accelerator: accelerator(shortcut),
    click: () => source.run(id),
  };
  return source.hasWindow || WITHOUT_WINDOW.includes(id) ? item : { ...item, enabled: false };
}

function recentMenu({ recent, open, clearRecent }: MenuSource): Item {
  return {
    label: 'Open Recent',
    enabled: recent.length > 0,
    submenu: [
      ...recent.map(({ path }) => ({ label: literal(path), click: () => open(path) })),
      SEPARATOR,
      { label: 'Clear Recent', click: clearRecent },
    ],
  };
}

/** A key that types a character stays with the window, or the menu would take it from the text. */
function accelerator(shortcut: string | undefined): string | undefined {
  if (!shortcut || !/^(Mod\+|F\d)/.test(shortcut)) return undefined;
  return shortcut.replace('Mod', 'CmdOrCtrl').replace('Arrow', '').replace(/\+\+$/, '+Plus');
}

/** A single `&` would mark the next letter as a mnemonic. */
function literal(label: string): string {
  return label.replaceAll('&', '&&');
}
