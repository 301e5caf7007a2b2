import { errorAt, haltedAt, type Diagnostic } from '../diagnostic.ts';
import type { AngleName } from '../geometry/angles.ts';
import { jointReport, type JointOptions } from '../graph/joint.ts';
import type { GraphOptions } from '../graph/picture.ts';
import { sweepCsv } from './sweep-csv.ts';
import { chosenAxis } from '../inspect/sweep-axis.ts';
import { sweepOf } from '../inspect/sweep.ts';
import { Meter } from '../limits.ts';
import type { Program } from '../program.ts';
import type { LocatedDiagnostic, TraceReportOptions } from '../reports/answers.ts';
import { runReport } from '../reports/run.ts';
import { canRun, errorsStopping, headOf, MAIN, missingDefinition } from '../runnable.ts';
import { located } from '../reports/subject.ts';
import { traceReport } from '../reports/trace.ts';
import { DEFAULT_STYLE, type NumberFormat, type Style } from '../style.ts';
import type { CheckedDefinition } from '../types/check-document.ts';
import { csv } from './csv.ts';
import { termTreeFigure } from './figure/term-tree.ts';
import { figureTikz } from './figure/tikz.ts';
import { basisNames, jointCsv, writeGraph } from './graph/write.ts';
import { ANGLE_WORDS, type Format, type Subject } from './kinds.ts';
import { derivationLatex } from './latex/derivation.ts';
import { termLatex } from './latex/definitions.ts';
import { traceLatex } from './latex/trace.ts';
import { exportQasm } from './qasm/export.ts';
import { definitionTree, paletteOf, treeSvg, type Colours, type TreeFolds } from './svg/tree.ts';
import { wireFigure } from './wires/figure.ts';
import { wiresQuantikz } from './wires/quantikz.ts';
import { wiresSvg } from './wires/svg.ts';

export interface ExportOptions
  extends TraceReportOptions, GraphOptions, Pick<JointOptions, 'names'> {
  readonly what: Subject;
  /** One of `FORMATS[what]`. By default, the first. */
  readonly format?: Format;
  /** For the wires: the part of the definition to draw. By default, its chain. */
  readonly node?: number;
  /** For a tree, and for the wires. */
  readonly colours?: Colours;
  /** For a tree in TikZ. */
  readonly treeFolds?: TreeFolds;
  /** For a sweep. By default θ of the first declared basis, or else the first movable parameter. */
  readonly parameter?: string;
  readonly basis?: string;
  readonly angle?: AngleName;
}

export interface Exported {
  /** Null if an error leaves nothing to write. An ill-typed term still has its LaTeX, tree and proof. */
  readonly content: string | null;
  readonly diagnostics: readonly LocatedDiagnostic[];
  /** What the content lacks, if it stops short. */
  readonly shortfall?: string;
}

/** The options with their defaults, and the definition that they name. */
interface Task extends ExportOptions {
  readonly program: Program;
  readonly term: string;
  readonly style: Style;
  readonly subject: CheckedDefinition;
}

/** A definition, or what comes of it, as the text of a file. */
export function exportReport(program: Program, options: ExportOptions): Exported {
  const { term = MAIN, style = DEFAULT_STYLE } = options;
  const subject = program.definitions.get(term);
  if (program.diagnostics.some(({ code }) => code === 'syntax' || code === 'limit') || !subject)
    return refused(program, subject ? [] : [missingDefinition(program, term)]);
  try {
    return WRITERS[options.what]({ ...options, program, term, style, subject });
  } catch (thrown) {
    return refused(program, [haltedAt(headOf(subject), thrown)]);
  }
}

const WRITERS: Readonly<Record<Subject, (task: Task) => Exported>> = {
  term: (task) =>
    task.format === 'svg'
      ? WRITERS.tree(task)
      : written(task.program, termLatex(task.program, task.term, sourceNumbers(task.style))),
  derivation: ({ program, subject, style }) =>
    written(program, derivationLatex(program, subject, sourceNumbers(style))),
  tree,
  wires,
  circuit,
  trace,
  graph,
  outcomes,
  sweep,
  joint,
};

/** A term of the source keeps the source's digits, unless decimals are asked for. */
function sourceNumbers({ numbers }: Style): NumberFormat {
  return numbers === 'tidy' ? 'exact' : numbers;
}

function written(program: Program, content: string, shortfall?: string): Exported {
  return { content, diagnostics: located(program, program.diagnostics), shortfall };
}

function refused(program: Program, more: readonly Diagnostic[] = []): Exported {
  return { content: null, diagnostics: located(program, [...program.diagnostics, ...more]) };
}

function wires({ program, subject, style, format, colours, node }: Task): Exported {
  // A step that is out of range has no place in a picture that is to be printed.
  if (!subject.sound) return refused(program);
  const layout = wireFigure(program, subject.definition, style.notation, node);
  if (!layout) {
    const message = `Only qubits go on wires, and ${subject.definition.name.text} gives a function.`;
    return refused(program, [errorAt(headOf(subject), 'type', message)]);
  }
  const content =
    format === 'latex'
      ? wiresQuantikz(layout, style.numbers)
      : wiresSvg(layout, paletteOf(program, colours));
  return written(program, content);
}

function circuit({ program, subject, format, budgets, pulse }: Task): Exported {
  if (!canRun(subject)) {
    const template = subject.sound ? errorsStopping(program, subject.definition.name.text) : [];
    return refused(program, template);
  }
  const file = exportQasm(program, subject, format === 'qasm2' ? 2 : 3, new Meter(budgets, pulse));
  return typeof file === 'string' ? written(program, file) : refused(program, [file]);
}

function trace(task: Task): Exported {
  const { program, subject, style } = task;
  const report = traceReport(program, { ...task, style: DEFAULT_STYLE });
  const { start, diagnostics } = report;
  if (start === null) return { content: null, diagnostics };
  const content = traceLatex(program, subject, report, style.numbers);
  return { content, diagnostics, shortfall: diagnostics.at(0) && 'The trace is cut short.' };
}

function tree({ program, subject, style, format, colours, treeFolds }: Task): Exported {
  const palette = paletteOf(program, colours);
  if (format !== 'latex')
    return written(program, treeSvg(definitionTree(program, subject, style), palette));
  const drawn = definitionTree(program, subject, { ...style, notation: 'symbols' }, treeFolds);
  return written(program, figureTikz(termTreeFigure(drawn, palette), basisNames(program)));
}

function graph(task: Task): Exported {
  const file = writeGraph(task.program, task, task.format);
  if ('content' in file) return written(task.program, file.content, file.shortfall);
  return file.errors.length > 0
    ? { content: null, diagnostics: file.errors }
    : refused(
        task.program,
        errorsStopping(task.program, task.term).filter(
          (error) => !task.program.diagnostics.includes(error),
        ),
      );
}

function joint(task: Task): Exported {
  const report = jointReport(task.program, task);
  const { diagnostics, notes } = report;
  if (diagnostics.length > 0) return { content: null, diagnostics };
  return { content: jointCsv(report), diagnostics, shortfall: notes.join(' ') || undefined };
}

function outcomes(task: Task): Exported {
  const { outcomes, diagnostics } = runReport(task.program, { ...task, amplitudes: false });
  const rows = outcomes.map(({ term, kind, probability }) => [term, kind, probability]);
  const content = rows.length > 0 ? csv([['outcome', 'kind', 'probability'], ...rows]) : null;
  return { content, diagnostics };
}

function sweep(task: Task): Exported {
  const { program, subject } = task;
  if (!subject.sound) return refused(program);
  const axis = chosenAxis(program, task);
  if (typeof axis === 'string')
    return refused(program, [errorAt({ from: 0, to: 0 }, 'scope', axis)]);
  const title =
    'parameter' in axis ? axis.parameter : 'angle' in axis ? ANGLE_WORDS[axis.angle] : 'turn';
  const found = sweepOf(program, { ...task, axis });
  if (found.series.length === 0)
    return refused(program, [errorAt(headOf(subject), 'limit', found.problem ?? '')]);
  return written(program, sweepCsv(found, title), found.problem);
}
