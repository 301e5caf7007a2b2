import { Halt } from '../../../diagnostic.ts';
import type { Span } from '../../../span.ts';
import { placed, QasmError } from '../errors.ts';
import { Depends, leaf, numeral, type SpeltNumber } from '../gates/angles.ts';
import type { QasmExprOf, QasmStatement, QasmStatementOf, QasmVersion } from '../syntax/ast.ts';
import type { QasmComment } from '../syntax/tokens.ts';
import type { QasmAction, QasmParameter, UnrolledCircuit } from './circuit.ts';
import { NEVER } from './conditions.ts';
import { ControlFlow } from './control.ts';
import { fixed, placeOf, qubitsOf, sized, valueOf } from './evaluate.ts';
import { GateCalls } from './gate-calls.ts';
import { GateTable } from './gate-table.ts';
import { asBits, isMeasured } from './operators.ts';
import { Unrolling } from './state.ts';
import { real, type QasmValue, type QasmVariable } from './values.ts';
import { assign, freshVariable, frozen, initialise } from './variables.ts';

type Declaration = QasmStatementOf<'declare'>;

interface Register {
  readonly name: string;
  readonly size?: number;
}

interface ClassicalRegister extends Register {
  readonly variable: QasmVariable;
  readonly output: boolean;
}

/** Runs the classical part of a circuit, and collects the operations that it comes to. */
export class Unroller extends Unrolling {
  readonly #gates = new GateTable(this);
  readonly #calls = new GateCalls(this, this.#gates);
  readonly #flow = new ControlFlow(this);
  readonly #inputValue: number;
  readonly #preface: string[] = [];
  readonly #parameters: QasmParameter[] = [];
  readonly #registers: Register[] = [];
  readonly #bits: ClassicalRegister[] = [];
  /** A loop's comments are kept for its first round. */
  readonly #kept = new WeakSet<QasmComment>();

  /** Every input starts at `inputValue`. */
  constructor(version: QasmVersion, inputValue: number) {
    super(version);
    this.#inputValue = inputValue;
  }

  run(body: readonly QasmStatement[]): void {
    for (const statement of body) this.execute(statement);
  }

  callSubroutine(
    call: Pick<QasmExprOf<'call'>, 'name' | 'args'>,
  ): { value?: QasmValue } | undefined {
    return this.#flow.call(call);
  }

  execute(statement: QasmStatement): void {
    if (this.when === NEVER && this.version === 3) return;
    if (statement.kind === 'comment') {
      if (statement.trailing && this.#isBeforeOperations)
        this.#preface.push(statement.lines.join(''));
      else if (!this.#kept.has(statement)) this.comment(statement);
      return void this.#kept.add(statement);
    }
    const count = this.operations.length;
    try {
      // The operations keep their span, and must not keep the whole statement with it.
      this.span = { from: statement.from, to: statement.to };
      this.spend(1);
      this.#execute(statement);
    } catch (thrown) {
      throw placed(thrown, statement);
    }
    this.remarked = this.operations.at(count);
    if (this.#isBeforeOperations) for (const line of this.takeHeading()) this.#preface.push(line);
  }

  get #isBeforeOperations(): boolean {
    return this.operations.length === 0 && this.scope === this.globals;
  }

  /** Does again what an earlier statement did. */
  repeat(action: QasmAction, span: Span): void {
    this.span = span;
    try {
      this.emit(action);
    } catch (thrown) {
      throw placed(thrown, span);
    }
    this.remarked = this.when === NEVER ? undefined : this.operations.at(-1);
  }

  #execute(statement: Exclude<QasmStatement, QasmComment>): void {
    switch (statement.kind) {
      case 'apply': {
        const { name, angles: args, operands, modifiers } = statement;
        const called =
          operands.length + modifiers.length === 0 && this.callSubroutine({ name, args });
        return called ? undefined : this.#calls.apply(statement);
      }
      case 'reset':
        for (const operand of statement.operands)
          for (const qubit of qubitsOf(operand, this).qubits) this.emit({ kind: 'reset', qubit });
        return;
      case 'idle':
        // A physical qubit that only waits gets no wire.
        for (const operand of statement.operands)
          if (operand.kind !== 'physical') qubitsOf(operand, this);
        return;
      case 'include':
        return this.#gates.include(statement.file);
      case 'gate':
        return this.#gates.define(statement, statement.body ? this.takeHeading() : []);
      case 'subroutine':
        return this.#flow.define(statement);
      case 'declare':
        return this.#declare(statement);
      case 'alias':
        return this.scope.declare(statement.name, placeOf(statement.value, this));
      case 'assign':
        return assign(statement.target, statement.value, this);
      case 'evaluate': {
        // A result that is thrown away is no reason to give the bits.
        const { measures } = this;
        if (statement.value) valueOf(statement.value, this);
        this.measures = measures;
        return;
      }
      case 'block':
        return this.#flow.block(statement.body);
      case 'if':
        return this.#flow.branch(statement);
      case 'switch':
        return this.#flow.switch(statement);
      case 'for':
        return this.#flow.for(statement);
      case 'while':
        return this.#flow.while(statement);
      case 'break':
      case 'continue':
        return this.#flow.jump(statement.kind);
      case 'return':
        return this.#flow.jump(statement.kind, statement.value);
      case 'end':
        this.when = NEVER;
    }
  }

  #declare(declaration: Declaration): void {
    const { role, type, name, value } = declaration;
    const what = type.name.endsWith('bit') ? 'register' : 'variable';
    const register = { name: name.text, size: sized(type, this).size };
    if (type.name === 'qubit') {
      if (role ?? value ?? type.dimensions)
        throw new Halt('type', 'Qubits are declared by their number alone, as in qubit[2] q;');
      const qubits = this.addQubits(membersOf(register));
      this.#registers.push(register);
      return this.scope.declare(name, fixed({ kind: 'qubits', qubits, single: !type.size }), what);
    }
    let variable = freshVariable(type, this);
    if (value && type.name !== 'duration') initialise(variable, name.text, value, this);
    const global = this.scope === this.globals;
    const isReal = type.name === 'float' || type.name === 'angle';
    if (role === 'input') {
      if (!isReal && type.name !== 'duration')
        throw new QasmError(
          'type',
          `An input can be an angle or a float, but ${name.text} is declared as ${type.name}. Make it a const.`,
          name,
        );
      variable = this.#input(name.text, variable);
    } else if (role === 'const') {
      const own = variable.value;
      const named = global && own.kind === 'real' && own.number.depends === Depends.nothing;
      variable = named ? this.#parameter(name.text, own.number, false) : frozen(variable);
    } else if (global && variable.value.kind === 'bits') {
      const { length } = variable.value.bits;
      if (type.name === 'bit' || role === 'output') this.addBits(length);
      const size = register.size ?? (length > 1 ? length : undefined);
      this.#bits.push({ ...register, size, variable, output: role === 'output' });
    }
    this.scope.declare(name, variable, what);
  }

  #input(name: string, { value }: QasmVariable): QasmVariable {
    if (value.kind === 'duration') return fixed(value);
    if (value.kind !== 'array') return this.#parameter(name, numeral(this.#inputValue), true);
    return fixed({
      ...value,
      items: value.items.map((item, at) => this.#input(`${name}[${at}]`, item)),
    });
  }

  #parameter(name: string, number: SpeltNumber, input: boolean): QasmVariable {
    const { value } = number;
    this.#parameters.push({ name, number, input });
    return fixed(
      real(
        leaf(
          { kind: 'parameter', name, value: { re: value, im: 0 } },
          value,
          input ? Depends.input : Depends.nothing,
        ),
      ),
    );
  }

  get hasInputs(): boolean {
    return this.#parameters.some(({ input }) => input);
  }

  /** Those that are declared as outputs, or else all the bits, or else the numbers that were measured into. */
  #outputs(): ClassicalRegister[] {
    const choices: ((register: ClassicalRegister) => boolean)[] = [
      ({ output }) => output,
      ({ variable }) => variable.type?.name === 'bit',
      ({ variable }) => isMeasured(asBits(variable.value, this)),
    ];
    return choices.map((fits) => this.#bits.filter(fits)).find(({ length }) => length > 0) ?? [];
  }

  finish(): UnrolledCircuit {
    const physical = [...this.physical].sort(([a], [b]) => a - b).map(([, qubit]) => qubit);
    const declared = [...this.qubitNames.keys()].filter(
      (qubit) => !this.qubitNames[qubit].startsWith('$'),
    );
    const qubits = [...declared, ...physical].map((qubit) => ({
      qubit,
      name: this.qubitNames[qubit],
    }));
    if (qubits.length === 0)
      throw new Halt(
        'scope',
        `This circuit has no qubits. Declare some, as in ${this.version === 2 ? 'qreg q[2]' : 'qubit[2] q'};`,
      );
    const outputs = this.#outputs();
    const bits = outputs.flatMap((register) => {
      const values = asBits(register.variable.value, this).bits;
      return membersOf(register).map((name, at) => ({ name, value: values[at] }));
    });
    return {
      version: this.version,
      preface: this.#preface,
      postscript: this.takeHeading(),
      parameters: this.#parameters,
      gates: this.#gates.defined,
      registers: [
        ...this.#registers.map(titleOf),
        ...physical.map((qubit) => this.qubitNames[qubit]),
      ],
      qubits,
      operations: this.operations,
      conditions: this.conditions,
      resultNames: this.resultNames,
      output:
        this.measures && bits.length > 0 ? { registers: outputs.map(titleOf), bits } : undefined,
      warnings: [...this.warnings.values()],
    };
  }
}

function titleOf({ name, size }: Register): string {
  return size === undefined ? name : `${name}[${size}]`;
}

function membersOf({ name, size }: Register): string[] {
  return size === undefined ? [name] : Array.from({ length: size }, (_, at) => `${name}[${at}]`);
}
