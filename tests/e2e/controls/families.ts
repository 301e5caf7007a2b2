/**
 * Controls that one piece of code repeats over the user's data, such as a button for each ket. The
 * family must be operated by pointer and by key, through any of its members. A member whose name is
 * written out in the window's source is not data, and must also be operated itself (see `audit.ts`).
 */
export type Family = {
  readonly place: string | RegExp;
  readonly role: string;
  /** Every member is named by data, even one that is called `Bell` as some label is. */
  readonly onlyData?: true;
} & (
  | { readonly name: RegExp; readonly group?: string | RegExp }
  | { readonly name?: RegExp; readonly group: string | RegExp }
);

/** The one form of the tree, in each of its uses. */
const FORM =
  /^(Edit the (node|definition)|Extract to a definition|Make a parameter|Rename the parameters)$/;

/** A control belongs to the first family that it matches. */
export const FAMILIES: readonly Family[] = [
  // One banner for all slow work. Where it shows depends on how busy the machine is.
  { place: /./, group: 'Progress', role: 'button' },
  // The same banner once the work is cancelled, or the engine has gone.
  { place: /./, role: 'button', name: /^Run again$/ },

  // The window, its menus and its dialogs
  { place: /./, group: 'Commands', role: 'option' },

  // Documents
  { place: 'Open recent', role: 'menuitem', name: /\.(lsx|qasm)$/ },
  { place: 'Recover unsaved work', role: 'menuitem', name: /./ },
  { place: 'Choose an encoding', group: 'Encodings', role: 'button' },

  // Palette
  { place: 'Palette', role: 'button', group: /^(In scope|Gates|Defined)$/, onlyData: true },
  { place: 'Palette', role: 'button', group: /./ },

  // Term
  { place: 'Term', group: 'Definitions', role: 'tab', onlyData: true },
  { place: /./, group: 'Suggestions', role: 'option', onlyData: true },
  { place: 'Term', group: 'Signature', role: 'button', onlyData: true },
  { place: 'All definitions', group: 'Found', role: 'button', onlyData: true },
  { place: /^Which qubits?\?$/, group: 'Qubits', role: 'button' },
  ...[
    'Basis',
    'Basis of the part',
    'Ket of the part',
    'Parts of the type',
    'Qubits',
    'Usual scalars',
  ].map((group) => ({ place: FORM, group, role: 'button', onlyData: true as const })),
  ...[
    /^Done$/,
    /^Cancel$/,
    /^One more$/,
    /^One fewer$/,
    /^One ket…$/,
    /^Superposed$/,
    /^Add a qubit$/,
    /^Function$/,
    /^Remove$/,
    /^Remove ./,
    /^Add a name$/,
    /^A scalar$/,
    /^A function$/,
  ].map((name) => ({ place: FORM, role: 'button', name })),
  { place: FORM, group: 'Cast', role: 'radio' },
  { place: FORM, role: 'switch', name: /^Declare its type$/ },

  // Problems and Derivation
  { place: 'Text', role: 'tab', name: /^Problems( [\d,]+)?$/, onlyData: true },
  { place: 'Text', group: 'Problems', role: 'button' },
  { place: 'Text', group: 'Fixes', role: 'button' },
  { place: 'Text', role: 'button', name: /^Show more of the / },
  { place: 'Text', group: 'Derivation', role: 'button', name: /^Premises of / },
  { place: 'Text', group: 'Derivation', role: 'button', onlyData: true },

  // Wires
  { place: 'Term', group: 'Steps', role: 'option' },
  { place: 'Term', group: 'Inputs', role: 'button', name: /^Input of / },
  { place: 'Term', group: 'Ends', role: 'button' },
  {
    place: /^(Step|Basis|Control( on qubit \d+)?|Input|Add a step|Gates|Measure|Defined)$/,
    role: 'menuitem',
    name: /./,
  },
  {
    place: /^(Edit the step|Add a step|Make a definition|Change the input)$/,
    role: 'button',
    name: /./,
  },

  // Text and help
  { place: /./, group: 'Completions', role: 'option', onlyData: true },
  { place: 'Symbols', role: 'menuitem', name: /./ },
  { place: 'Readings', role: 'menuitem', name: /^Write / },
  { place: /./, role: 'button', name: /^Action: Write / },
  { place: 'Help', group: 'Topics', role: 'tab' },
  { place: 'Examples', group: 'Groups', role: 'tab' },
  { place: 'Examples', group: 'Examples', role: 'button', onlyData: true },
  { place: 'Tour', role: 'button', name: /^Measure in / },

  // Reduction and Export
  { place: 'Reduction', role: 'button', name: /^Take .*, probability / },
  { place: 'Reduction', role: 'button', name: /^Branch .*, probability / },
  { place: 'Reduction', role: 'button', group: 'Reduction graph', name: /^Open [\d,]+ steps/ },
  { place: 'Reduction', role: 'button', group: 'Reduction graph', name: /^Step / },
  { place: 'Reduction', role: 'button', name: /^Choice of redex / },
  { place: 'Reduction', role: 'button', group: 'Reduction graph', name: /^Pin .* = / },
  { place: 'Reduction', role: 'button', group: 'Reduction graph', name: /: .*, probability / },
  { place: 'Reduction', role: 'button', group: 'Named values', name: / = / },
  { place: 'Reduction', role: 'button', group: 'Tree of the step', name: /^Fire / },
  { place: 'Reduction', role: 'button', group: 'Tree of the step', name: /^Open / },
  { place: 'Reduction', role: 'button', name: /^Open the run of / },
  { place: 'Reduction', role: 'button', name: /^Fire a redex \(/ },
  { place: 'Reduction', role: 'button', group: 'Rule' },
  { place: 'Reduction', role: 'button', name: /^Show more of the term$/ },
  { place: /^Fire a redex/, role: 'menuitem', name: /^\d+\. / },
  { place: 'Where the orders part', role: 'button', name: /^Next place / },
  { place: 'Outcomes', role: 'button', group: 'Conditional outcomes', name: /^Unpin / },
  { place: 'Joint distribution', role: 'button', name: /^Unpin / },
  { place: 'Joint distribution', role: 'button', group: 'Names' },
  { place: 'Presentation', role: 'button', group: 'Branches' },

  // Outcomes and parameters
  { place: 'Outcomes', group: /^(Amplitudes in|Matrix, rows in)$/, role: 'button' },
  { place: 'Outcomes', group: 'Outcomes', role: 'button', name: /^[\d≈~(]|^(cos|sin|√)/ },
  { place: 'Parameters', role: 'slider', name: /./ },
  { place: 'Parameters', role: 'button', name: /^Play / },
  { place: 'Parameters', role: 'button', name: /^Pause / },
  { place: 'Parameters', role: 'button', name: /^Sweep / },

  // Bases
  { place: 'Bases', group: 'The document’s bases', role: 'button' },
  { place: 'Bases', role: 'slider', name: /^(θ|φ|Phase .*)$/ },
  { place: 'Bases', role: 'button', name: /^Measure .* in / },
  { place: 'Bases', role: 'button', name: /^Align / },
  { place: 'Bases', group: 'Your library', role: 'button', name: /^Use / },
  { place: 'Bases', group: 'Your library', role: 'button', name: /^Remove / },
  { place: /^(GHZ|Fourier|Type the kets)$/, role: 'menuitem', name: /^\d qubits$/ },
  { place: 'Product of bases', group: 'Width', role: 'radio' },
  { place: 'Product of bases', group: 'Factors', role: 'combobox' },
  { place: /^Delete .*\?$/, group: 'Uses', role: 'button' },
  { place: /^Two (bases|kets)/, role: 'button', name: /^Add as / },
  { place: /^Your library already has/, role: 'button', name: /^Keep both/ },
];
