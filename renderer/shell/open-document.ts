import { Bases } from '../bases/bases.svelte.ts';
import { provideBases } from '../bases/context.ts';
import { provideFile } from '../documents/context.ts';
import { CurrentFile } from '../documents/current.svelte.ts';
import { Disk } from '../documents/disk.ts';
import { DraftKeeper } from '../documents/drafts.svelte.ts';
import { EncodingChooser } from '../documents/encoding.svelte.ts';
import { provideEditor } from '../editor/context.ts';
import { Editor } from '../editor/state/editor.svelte.ts';
import { TermViews } from '../editor/state/views.svelte.ts';
import { Problems } from '../editor/state/problems.svelte.ts';
import { Definitions } from '../editor/tabs/definitions.svelte.ts';
import { provideExport } from '../export/context.ts';
import { provideGraph } from '../graph/context.ts';
import { GraphStore } from '../graph/graph.svelte.ts';
import { provideOutcomes } from '../outcomes/context.ts';
import { Outcomes } from '../outcomes/outcomes.svelte.ts';
import { provideParameters } from '../parameters/context.ts';
import { Parameters } from '../parameters/parameters.svelte.ts';
import { SharedAnalysis } from '../state/analysis.svelte.ts';
import { BasisColours } from '../state/colours.ts';
import { provideDocument, provideWindow, type WindowContext } from '../state/context.ts';
import { DocumentStore } from '../state/document.svelte.ts';
import { Highlights } from '../state/highlights.svelte.ts';
import { Precedence } from '../state/precedence.ts';

/** A document with all its parts. A part may use those above it while it is being made. */
class DocumentParts {
  readonly doc = new DocumentStore();
  readonly highlights = new Highlights(this.doc);
  readonly precedence = new Precedence();
  readonly analysis: SharedAnalysis;
  readonly colours: BasisColours;
  readonly current: CurrentFile;
  readonly disk: Disk;
  readonly drafts: DraftKeeper;
  readonly encodings = new EncodingChooser();
  readonly parameters: Parameters;
  readonly bases: Bases;
  readonly outcomes: Outcomes;
  readonly editor: Editor;
  readonly views: TermViews;
  readonly problems: Problems;
  readonly definitions: Definitions;
  readonly graph: GraphStore;

  constructor(window: WindowContext) {
    const app = Object.assign(this, window);
    this.analysis = new SharedAnalysis(app);
    this.colours = new BasisColours(app);
    this.current = new CurrentFile(app);
    this.disk = new Disk(app);
    this.drafts = new DraftKeeper(app);
    this.parameters = new Parameters(app);
    this.bases = new Bases(app);
    this.outcomes = new Outcomes(app);
    this.editor = new Editor(app);
    this.views = new TermViews(app);
    this.problems = new Problems(app);
    this.definitions = new Definitions(app);
    this.graph = new GraphStore(app);
  }
}

/** The parts of one document, beside those of the window that it is open in. */
export type OpenDocument = DocumentParts & WindowContext;

/** An empty document, which shares nothing with any other but the window. */
export function openDocument(window: WindowContext): OpenDocument {
  return Object.assign(new DocumentParts(window), window);
}

/** Hands a document to the components below the calling one. Each folder sees its own share. */
export function provide(app: OpenDocument): void {
  provideWindow(app);
  provideDocument(app);
  provideFile(app);
  provideParameters(app);
  provideBases(app);
  provideOutcomes(app);
  provideEditor(app);
  provideGraph(app);
  provideExport(app);
}
