import type { ReductionRule } from '../reduce/catalog.ts';
import type { Style } from '../style.ts';
import type { Span, Term } from '../syntax/ast.ts';
import type { Path } from '../syntax/walk.ts';

export const VIEWS = ['overview', 'steps', 'paths'] as const;
export type View = (typeof VIEWS)[number];

export const DIRECTIONS = ['down', 'right'] as const;
export type GraphDirection = (typeof DIRECTIONS)[number];

/** Something that is taken as given. */
export type PathCondition =
  /** `equals` is another name, or else a value such as `|1⟩`. */
  | {
      readonly kind: 'value';
      readonly name: string;
      readonly equals: string;
      readonly negated?: boolean;
    }
  /** The run goes through the nodes that have this `branch`. */
  | { readonly kind: 'branch'; readonly branch: string };

/** One thing that the user has done to grow All paths. */
export type Growth =
  /** Follows the default strategy to this node of the other two views, and opens it. It comes first. */
  | { readonly kind: 'trail'; readonly node: number }
  /** Takes every redex of one node. */
  | { readonly kind: 'open'; readonly node: number }
  /** Opens the oldest open nodes, until there are about this many more. */
  | { readonly kind: 'spread'; readonly nodes: number };

/** Which graph to draw. Equal options give equal graphs, with the same ids. */
export interface GraphOptions {
  /** The definition to reduce, instead of `main`. */
  readonly term?: string;
  readonly style?: Style;
  readonly view?: View;
  /** The budget of nodes. The work and the amplitudes allowed are in proportion. */
  readonly nodes?: number;
  /** Overview and Steps: the `opens` of each run that is open. */
  readonly opened?: readonly string[];
  /** Steps: fold the vector-space bookkeeping into the step before it. */
  readonly fold?: boolean;
  /** Overview and Steps: a node to draw even if it lies inside a run. */
  readonly pinned?: number;
  /** All paths. With none, it spreads as far as the budget allows. */
  readonly growth?: readonly Growth[];
  /** Overview and Steps: whatever cannot happen under these is marked `excluded`. */
  readonly given?: readonly PathCondition[];
  /** Overview: in pixels, the space to fit. What the options below leave open is chosen to suit it. */
  readonly viewport?: { readonly width: number; readonly height: number };
  readonly direction?: GraphDirection;
  /** Overview: whether each node lists the values named so far. */
  readonly values?: boolean;
  /** Overview, with no viewport: only the start, the measurements and the results. */
  readonly brief?: boolean;
  /** Overview: how many measurements of each path are drawn before the rest is folded. */
  readonly depth?: number;
  /** Overview: by a measurement's `branch`, whether it is folded, whatever was chosen for it. */
  readonly folds?: readonly (readonly [branch: string, folded: boolean])[];
  /** Overview: a `branch` or a `reduct` to which the way is not folded. */
  readonly reveal?: string | number;
  /** Overview: every run is opened once, into the definitions that it applies. */
  readonly expanded?: boolean;
  /** With `expanded` and a viewport: a `branch`. Only one whole path, which takes it, is unfolded. */
  readonly through?: string;
  /** Overview: one node for each term, so that branches which meet again merge, and no levels. */
  readonly merged?: boolean;
}

/** In pixels. `x` and `y` are the centre. */
export interface CentredBox {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export type Ending = 'value' | 'error' | 'stuck';

export interface GraphNode extends CentredBox {
  /** The start is 0. It is `reduct`, unless the tree of the Overview has drawn that term before. */
  readonly id: number;
  /** The number of its term, on which Overview and Steps agree. */
  readonly reduct: number;
  /** A `measurement` is a term whose one next step measures. */
  readonly kind: 'term' | 'measurement' | Ending;
  /** Such as "start", "after Bell" or "Eve → seen". It may be empty. */
  readonly title: string;
  /** The term. A leading `…` marks a part of it, and a final `…` a cut. */
  readonly lines: readonly string[];
  /** By line, the stretch that the default strategy rewrites next, where a single step follows. */
  readonly redex?: readonly Span[];
  /** Of reaching it. In All paths, when every choice of redex heads for it. */
  readonly probability: number;
  readonly probabilityText: string;
  /** It has steps that are not drawn. */
  readonly open: boolean;
  /** Two of its redexes lead to different distributions. */
  readonly critical: boolean;
  /** For an ending, the `resultKey` of its outcome. */
  readonly outcome?: string;
  /** Its row, from 0. Every edge goes to a later row. */
  readonly rank: number;
  /** Where it is in the text, the most telling place first. */
  readonly sources?: readonly Span[];
  /** No path through it meets the conditions. */
  readonly excluded?: boolean;
  readonly inTree?: TreeFacts;
}

/** A name with its value, both as they are written in a condition. */
export interface NameAndValue {
  readonly name: string;
  readonly value: string;
}

/** What is known of a node in a tree, where one path leads to it. */
export interface TreeFacts {
  /** The kets found on the way, such as `0 1 +`. It outlasts folding, and most edits. */
  readonly branch: string;
  /** The values named so far. */
  readonly values: readonly NameAndValue[];
  /** How many of the node's `lines` list them. */
  readonly valueLines: number;
  /** The quantum state, which the other lines may cut short. */
  readonly state: string;
  /** The basis or the probability. It stands beside the last line, or else under it. */
  readonly note: string;
  readonly noteBeside: boolean;
  /** For a measurement, such as "Eve measures q in X". */
  readonly measures?: string;
  /** For a measurement. When it is folded, the lines give the distribution of its results. */
  readonly folded?: boolean;
  /** For a folded one, the probability of each result from here on, the likeliest first. */
  readonly results?: readonly FoldedResult[];
}

export interface FoldedResult {
  readonly outcome: string;
  readonly text: string;
  readonly probability: number;
  readonly probabilityText: string;
}

/** A band across the tree, for one measurement or for the start or the results. */
export interface LevelHeading {
  readonly title: string;
  /** What is measured, and in which bases. */
  readonly lines: readonly string[];
  /** Where it begins and ends, along the direction of the tree. */
  readonly from: number;
  readonly to: number;
  readonly sources: readonly Span[];
}

export interface EdgeLabel extends CentredBox {
  /** A rule's name, a result such as `bit = |1⟩`, or the definitions applied. It may be empty. */
  readonly text: string;
  /** `text` in full, where that is cut. */
  readonly whole?: string;
  /** A probability or a number of steps. It may be empty. */
  readonly detail: string;
  /** The detail stands under the text, and not beside it. */
  readonly stacked?: boolean;
}

export interface GraphEdge {
  readonly id: string;
  readonly from: number;
  readonly to: number;
  /** A `run` is several deterministic steps, and a `branch` one outcome of a measurement. */
  readonly kind: 'step' | 'run' | 'branch';
  /** The redex of `from` that its first step fires. The default strategy's is 0. */
  readonly redex: number;
  /** `from` offers other redexes too. */
  readonly chosen: boolean;
  /** Of its first step. */
  readonly rule: ReductionRule;
  readonly steps: number;
  /** Of this edge, once its redex is fired. */
  readonly probability: number;
  /** In pixels, by the share of the whole run that takes it. */
  readonly thickness: number;
  /** What to add to `opened` to open it. */
  readonly opens?: string;
  /** What to take from `opened` to close the run that it begins or ends. */
  readonly closes?: string;
  readonly label: EdgeLabel;
  /** For a branch of a chosen redex: the rule, shared by its branches, and how many `points` lead to it. */
  readonly fork?: { readonly label: EdgeLabel; readonly points: number };
  readonly sources?: readonly Span[];
  /** The steps of chains that it runs, in order. */
  readonly running?: readonly Span[];
  readonly excluded?: boolean;
  /** For a branch, the values that it names. */
  readonly values?: readonly NameAndValue[];
  /** From `from` to `to`, to be joined by curves whose tangents have the picture's direction. */
  readonly points: readonly (readonly [x: number, y: number])[];
}

/** Why a graph stops short. */
export interface GraphStop {
  readonly message: string;
  /** A larger budget would take it further. */
  readonly budget: boolean;
}

/** A node at which the order of steps changes the distribution. */
export interface CriticalPair {
  readonly node: number;
  /** One for each distinct distribution, with the first redex that leads to it. */
  readonly orders: readonly {
    readonly redex: number;
    readonly rule: ReductionRule;
    readonly outcomes: readonly { readonly term: string; readonly probability: string }[];
    /** Outcomes beyond those listed. */
    readonly more: number;
  }[];
}

/** The smallest text of a graph is 12 pixels high, and it never opens with that under 11. */
export const LEGIBLE_SCALE = 11 / 12;
/** In pixels of the screen, on each side of a graph. */
export const GRAPH_MARGIN = 6;

/** A graph that is ready to draw. Its top left corner is the origin. */
export interface Picture {
  readonly view: View;
  readonly direction: GraphDirection;
  /** Only a tree has levels. Their headings take `gutter` pixels, to the left of it or above it. */
  readonly levels: readonly LevelHeading[];
  readonly gutter: number;
  /** The nodes of the tree list the values named so far. */
  readonly listsValues?: boolean;
  /** By rank. */
  readonly nodes: readonly GraphNode[];
  /** By the rank of `from`. */
  readonly edges: readonly GraphEdge[];
  readonly width: number;
  readonly height: number;
  /** The single steps that the edges hold. */
  readonly steps: number;
  readonly stop?: GraphStop;
  /** In All paths, the node that the trail has led to. */
  readonly trailEnd?: number;
  readonly criticalPairs: readonly CriticalPair[];
  /** The budget ran out before all orders that are drawn were compared. */
  readonly uncompared: boolean;
}

export interface RedexChoice {
  readonly rule: ReductionRule;
  /** In `StepDetail.tree`, if it lies there. */
  readonly path?: Path;
  readonly text: string;
}

/** All that is shown of a selected node. */
export interface StepDetail {
  readonly node: number;
  readonly text: string;
  /** `text` is too long even to show here, and is cut. */
  readonly cut: boolean;
  /** The term, or if `partial` the part around its first redex. Absent if even that is too large. */
  readonly tree?: Term;
  readonly partial: boolean;
  /** The default strategy's comes first. */
  readonly redexes: readonly RedexChoice[];
  /** There are more than those listed. */
  readonly more: boolean;
  /** The node that one step of the default strategy leads to, if it is certain and within budget. */
  readonly next?: number;
}
