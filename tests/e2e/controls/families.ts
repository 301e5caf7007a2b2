/**
 * Controls that one piece of code repeats over the user's data, such as a button for each ket. The
 * family must be operated by pointer and by key, through any of its members. A member whose name is
 * written out in the window's source is not data, and must also be operated itself (see `audit.ts`).
 */
export type Family = {
  readonly place: string | RegExp;
  readonly role: string;
} & (
  | { readonly name: RegExp; readonly group?: string | RegExp }
  | { readonly name?: RegExp; readonly group: string | RegExp }
);

/** A control belongs to the first family that it matches. */
export const FAMILIES: readonly Family[] = [
  // The window, its menus and its dialogs
  { place: /./, group: 'Commands', role: 'option' },

  // Documents
  { place: 'Open recent', role: 'menuitem', name: /\.(lsx|qasm)$/ },
  { place: 'Recover unsaved work', role: 'menuitem', name: /./ },
  { place: 'Choose an encoding', group: 'Encodings', role: 'button' },

  // Palette

  // Term
  { place: 'Term', group: 'Definitions', role: 'tab' },
  { place: /./, group: 'Suggestions', role: 'option' },

  // Wires
  { place: 'Term', group: 'Steps', role: 'option' },
  { place: 'Term', group: 'Inputs', role: 'button', name: /^Input of / },
  { place: 'Term', group: 'Ends', role: 'button' },
  { place: /^(Step|Basis|Control( on qubit \d+)?|Input|Add a step|Gates|Measure|Defined)$/, role: 'menuitem', name: /./ },
  { place: /^(Edit the step|Add a step|Make a definition|Change the input)$/, role: 'button', name: /./ },

  // Text and help

  // Reduction and Export
  { place: 'Reduction', role: 'button', name: /^Take / },

  // Outcomes and parameters

  // Bases
];
