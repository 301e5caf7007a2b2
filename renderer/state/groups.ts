const ORDER = [
  'File',
  'Edit',
  'Dragging',
  'Term',
  'Wires',
  'Text',
  'Reduction',
  'Presentation',
  'View',
  'Export',
  'Help',
];

/** Orders commands and shortcuts by their headings, which otherwise come as their panes mount. */
export function byGroup(a: { group: string }, b: { group: string }): number {
  const place = (group: string): number => [...ORDER, group].indexOf(group);
  return place(a.group) - place(b.group) || a.group.localeCompare(b.group);
}
