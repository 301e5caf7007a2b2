// What the name of a gate stands for: one of the file's own, or one of a library.
import { Halt } from '../../../diagnostic.ts';
import { QASM_LIMITS, QasmError, tooDeep, UnknownNumber } from '../errors.ts';
import { Depends, leaf, type SpeltNumber } from '../gates/angles.ts';
import { definedGate, type DefinedGate, type GateUse, type ImportedGate } from '../gates/gate.ts';
import {
  ALL_GATES,
  INCLUDES,
  OLD_BUILT_IN,
  VERSION_3,
  type GateNames,
  type KnownGate,
} from '../gates/libraries.ts';
import { cached } from '../gates/modifiers.ts';
import { PRIMITIVES, primitiveWidth } from '../gates/primitives.ts';
import type { QasmStatementOf } from '../syntax/ast.ts';
import { QasmParser } from '../syntax/parser.ts';
import { QasmTokens, type QasmToken } from '../syntax/tokens.ts';
import type { QasmOperation } from './circuit.ts';
import { fixed } from './evaluate.ts';
import { QasmScope, repeated, unknownName } from './scope.ts';
import type { Unrolling } from './state.ts';
import { real } from './values.ts';

type GateStatement = QasmStatementOf<'gate'>;

export interface CallableGate {
  readonly angles: number;
  readonly qubits: number;
  /** How many of its first qubits are controls. */
  readonly controls: number;
  readonly primitive?: ImportedGate;
  /** A gate that takes the angles, or has them built in. One that resets is its operations instead. */
  given(
    angles: readonly SpeltNumber[],
  ): Pick<GateUse, 'gate' | 'angles'> | readonly QasmOperation[];
}

interface OwnGate {
  readonly statement: GateStatement;
  /** A body sees only the gates before it. */
  readonly order: number;
  /** Absent if it is opaque. */
  readonly callable?: CallableGate;
}

const LIBRARY_ORDER = -1;

export class GateTable {
  /** The file's own gates that are the same definition whatever their angles. */
  readonly defined: DefinedGate[] = [];
  readonly #run: Unrolling;
  readonly #own = new Map<string, OwnGate>();
  readonly #known = new Map<KnownGate, CallableGate>();
  #library: GateNames;
  #visible = Infinity;

  constructor(run: Unrolling) {
    this.#run = run;
    this.#library = run.version === 3 ? VERSION_3 : OLD_BUILT_IN;
  }

  include(file: QasmToken): void {
    const names = INCLUDES.get(file.text.slice(1, -1));
    if (!names) {
      const message = `Only qelib1.inc, stdgates.inc and hqslib1.inc can be included. Paste the gates of ${file.text} here instead.`;
      throw new QasmError('scope', message, file);
    }
    const old = this.#library;
    this.#library = new Map(this.#run.version === 3 ? [...names, ...old] : [...old, ...names]);
  }

  define(statement: GateStatement, comments: readonly string[]): void {
    const { name } = statement;
    const earlier = this.#own.get(name.text);
    if (earlier && shapeOf(earlier.statement) === shapeOf(statement)) return;
    if (earlier) throw repeated('gate', name);
    const order = this.#own.size;
    const callable = statement.body && this.#callable(statement, order, comments);
    this.#own.set(name.text, { statement, order, callable });
  }

  /** Undefined for a `delay` of version 2, which does nothing. */
  find(name: QasmToken): CallableGate | undefined {
    const { text } = name;
    const found = this.#own.get(text);
    const own = found && found.order < this.#visible ? found : undefined;
    if (own?.callable) return own.callable;
    if (text === 'delay') return undefined;
    const names = this.#visible === LIBRARY_ORDER ? ALL_GATES : this.#library;
    const known = names.get(text);
    if (known)
      return this.#known.get(known) ?? cached(this.#known, known, () => this.#fromLibrary(known));
    if (own) {
      const message = `The gate ${text} is opaque: the file does not say what it does. Define it with gate.`;
      throw new QasmError('scope', message, name);
    }
    const file = [...INCLUDES].find(([, gates]) => gates.has(text))?.[0];
    if (file)
      throw new QasmError(
        'scope',
        `There is no gate called ${text}. Add the line include "${file}"; before it.`,
        name,
      );
    throw unknownName('gate', name, [
      ...this.#own.keys(),
      ...names.keys(),
      'measure',
      'reset',
      'barrier',
    ]);
  }

  #fromLibrary(known: KnownGate): CallableGate {
    if ('primitive' in known) {
      const { primitive: name, controls } = known;
      const gate: ImportedGate = { kind: 'primitive', name };
      const qubits = controls + primitiveWidth(name);
      return {
        angles: PRIMITIVES[name].length,
        qubits,
        controls,
        primitive: gate,
        given: (angles) => ({ gate, angles }),
      };
    }
    const statement = new QasmParser(new QasmTokens(known.source), 3).next();
    return this.#callable(statement as GateStatement, LIBRARY_ORDER, []);
  }

  #callable(statement: GateStatement, order: number, comments: readonly string[]): CallableGate {
    const counts = {
      angles: statement.angles.length,
      qubits: statement.qubits.length,
      controls: 0,
    };
    const formals = statement.angles.map(({ text }) => text);
    const made = (
      names: readonly string[],
      operations: readonly QasmOperation[],
    ): DefinedGate | undefined => {
      const body = usesOf(operations);
      const qubits = statement.qubits.map(({ text }) => text);
      const gate =
        body && definedGate({ name: statement.name.text, formals: names, qubits, body, comments });
      if (gate && gate.depth > QASM_LIMITS.nesting) throw tooDeep('These gates call one another');
      return gate;
    };

    try {
      const symbols = formals.map((name, index) =>
        leaf({ kind: 'formal', name, index }, 0, Depends.formal),
      );
      const gate = made(formals, this.#body(statement, order, symbols));
      if (gate && (formals.length === 0 || gate.size <= QASM_LIMITS.template)) {
        if (order !== LIBRARY_ORDER) this.defined.push(gate);
        return { ...counts, given: (angles) => ({ gate, angles }) };
      }
    } catch (thrown) {
      if (
        !(thrown instanceof Halt && thrown.cause instanceof UnknownNumber) ||
        formals.length === 0
      )
        throw thrown;
    }
    // It resets, needs the values of its angles or is too long for a template, so it is worked out for each list of them.
    const special = new Map<string, DefinedGate>();
    const given: CallableGate['given'] = (angles) => {
      const key = JSON.stringify(angles.map(({ expr }) => expr));
      this.#run.spend(special.has(key) ? 0 : 100 + key.length / 10);
      const operations = special.has(key) ? [] : this.#body(statement, order, angles);
      const gate = special.get(key) ?? made([], operations);
      if (!gate) return operations;
      if (angles.some(({ depends }) => depends === Depends.formal)) throw new UnknownNumber();
      special.set(key, gate);
      return { gate, angles: [] };
    };
    return { ...counts, given };
  }

  #body(statement: GateStatement, order: number, angles: readonly SpeltNumber[]): QasmOperation[] {
    const [run, visible] = [this.#run, this.#visible];
    const scope = new QasmScope(
      order === LIBRARY_ORDER ? undefined : run.globals,
      statement.name.text,
    );
    statement.angles.forEach((name, at) =>
      scope.declare(name, fixed(real(angles[at])), 'parameter'),
    );
    // Version 2 lets a parameter and a qubit have one name.
    statement.qubits.forEach((name, at) =>
      scope.declareQubit(name, fixed({ kind: 'qubits', qubits: [at], single: true })),
    );
    this.#visible = order;
    try {
      return run.apart(scope, () => run.run(statement.body ?? []));
    } finally {
      this.#visible = visible;
    }
  }
}

/** Undefined unless they are all gates. */
function usesOf(operations: readonly QasmOperation[]): GateUse[] | undefined {
  const uses = operations.flatMap(({ action, heading, remark }) =>
    action.kind === 'gate' ? [{ ...action.use, heading, remark }] : [],
  );
  return uses.length === operations.length ? uses : undefined;
}

/** The same for two definitions that differ only in their spacing, their comments and the names of their arguments. */
function shapeOf({ angles, qubits, body }: GateStatement): string {
  const names = [...angles, ...qubits].map(({ text }) => text);
  return JSON.stringify([angles.length, qubits.length, body], (key, value: unknown) => {
    if (key === 'from' || key === 'to') return undefined;
    if (Array.isArray(value))
      return (value as { kind?: string }[]).filter((item) => item?.kind !== 'comment');
    const { kind, text = '' } = (value ?? {}) as Partial<QasmToken>;
    return kind === 'name' && key !== 'name' && names.includes(text) ? names.indexOf(text) : value;
  });
}
