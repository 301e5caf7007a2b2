// A definition as an OpenQASM file.
import { ROUNDING } from '../matrix.ts';
import type { NodeId } from '../../../span.ts';
import type { QasmVersion } from '../syntax/ast.ts';
import { bitPlanOf, StandingReadings, type BitPlan } from './bits.ts';
import type { BasisReading, OutputCircuit, OutputStep } from './circuit.ts';
import { digitsOf } from './functions.ts';
import { wrapped, type OutputGate } from './gates.ts';
import { angleText, GateStatements } from './statements.ts';

export interface QasmFileOptions {
  readonly version: QasmVersion;
  readonly name: string;
  /** Each parameter of the document with its value, such as `θ = π/3`. */
  readonly parameters: readonly string[];
  /** The comment on each step of the text that has one. */
  readonly comments: ReadonlyMap<NodeId, string>;
}

export function qasmFile(circuit: OutputCircuit, options: QasmFileOptions): string {
  return new FileWriter(circuit, options).text();
}

/**
 * There are no more bits than the result has, so that the file gives the same outcomes as the term. A
 * qubit that is measured and dropped borrows a bit, just before its result is needed.
 */
class FileWriter {
  readonly #circuit: OutputCircuit;
  readonly #options: QasmFileOptions;
  readonly #plan: BitPlan;
  readonly #statements: GateStatements;
  readonly #standing = new StandingReadings();
  readonly #postponed = new Set<BasisReading>();
  /** By bit. */
  readonly #held: ({ reading: BasisReading; qubit: number } | undefined)[];
  readonly #numbers = new Map<number, number>();
  readonly #lines: string[] = [];
  #phase = 0;

  constructor(circuit: OutputCircuit, options: QasmFileOptions) {
    this.#circuit = circuit;
    this.#options = options;
    this.#plan = bitPlanOf(circuit);
    this.#statements = new GateStatements(options.version);
    this.#held = this.#plan.owners.map(() => undefined);
    // With no bit to put them in order, the qubits of the result come first.
    const first = this.#plan.owners.length > 0 ? [] : circuit.result;
    for (const qubit of new Set([...first, ...Array(circuit.width).keys()]))
      this.#numbers.set(qubit, this.#numbers.size);
  }

  text(): string {
    const { steps, width } = this.#circuit;
    const { owners, complete } = this.#plan;
    const { version } = this.#options;
    for (const step of steps) this.#step(step);
    for (const qubit of complete ? owners : []) {
      const reading = this.#standing.of(qubit);
      if (reading && this.#bitOf(reading, qubit) !== owners.indexOf(qubit))
        this.#measure(reading, true);
    }
    const phase = wrapped(this.#phase);
    const registers = this.#singleBits
      ? owners.map((_, bit) => `creg c${bit}[1];`)
      : owners.length === 0
        ? []
        : [version === 2 ? `creg c[${owners.length}];` : `bit[${owners.length}] c;`];
    const sections = [
      [
        ...this.#headComment(),
        `OPENQASM ${version}.0;`,
        `include "${version === 2 ? 'qelib1' : 'stdgates'}.inc";`,
      ],
      this.#statements.definitions,
      [version === 2 ? `qreg q[${width}];` : `qubit[${width}] q;`, ...registers],
      [
        ...this.#lines,
        ...(version === 3 && owners.length === 0 && Math.abs(phase) > ROUNDING
          ? [`gphase(${angleText(phase)});`]
          : []),
      ],
    ];
    return sections
      .filter((lines) => lines.length > 0)
      .map((lines) => `${lines.join('\n')}\n`)
      .join('\n');
  }

  #headComment(): string[] {
    const { result, width } = this.#circuit;
    const { owners, complete } = this.#plan;
    const listed = (qubits: readonly number[]): string => qubits.map(this.#qubit).join(', ');
    const lines = [`${this.#options.name}, exported from Lambda-SX Studio.`];
    if (complete)
      lines.push(
        'The bits are its result, with bit 0 leftmost. Qiskit prints the other way round.',
      );
    else if (owners.length > 0)
      lines.push(`The bits are the last results of measuring ${listed(owners)}.`);
    if (
      !complete &&
      (result.length < width || result.some((qubit, at) => this.#numbers.get(qubit) !== at))
    )
      lines.push(`Its result is the state of ${listed(result)}.`);
    const { parameters } = this.#options;
    if (parameters.length > 0)
      lines.push(
        `The parameters are fixed at ${parameters.join(', ')}. A gate that then does nothing is left out.`,
      );
    return lines.map((line) => `// ${line}`);
  }

  /** Version 2 can test only a whole register. */
  get #singleBits(): boolean {
    return this.#options.version === 2 && this.#plan.feedsForward;
  }

  readonly #qubit = (qubit: number): string => `q[${this.#numbers.get(qubit)}]`;

  #step(step: OutputStep): void {
    if (step.kind === 'start') {
      const comment = this.#options.comments.get(step.step);
      return void (comment && this.#lines.push(`// ${comment}`));
    }
    if (step.kind === 'measure' && this.#standing.repeats(step.reading)) return;
    const deciding =
      step.kind === 'gates' ? step.controls.map((control) => this.#standing.deciding(control)) : [];
    for (const reading of this.#standing.advance(step))
      if (this.#postponed.has(reading)) this.#measure(reading);
    if (step.kind === 'reset') this.#lines.push(`reset ${this.#qubit(step.qubit)};`);
    else if (step.kind === 'gates') this.#gates(step, deciding);
    else if (step.reading.qubits.some((qubit) => this.#plan.owners.includes(qubit)))
      this.#measure(step.reading);
    else this.#postponed.add(step.reading);
  }

  /** A measured qubit that cannot have a bit here is still a control, since it is in the ket that was found. */
  #gates(
    { gates, controls }: OutputStep & { kind: 'gates' },
    deciding: readonly (BasisReading | undefined)[],
  ): void {
    const { version } = this.#options;
    const tested = new Set<number>();
    const tests: string[] = [];
    const quantum = controls.filter((control, at) => {
      const [reading, { qubits }] = [deciding[at], control];
      const room = Math.min(version === 2 ? 1 : Infinity, this.#held.length) - tested.size;
      if (!reading || gates.length === 0 || qubits.length > room) return true;
      const isHeld = (): boolean => qubits.every((qubit) => this.#bitOf(reading, qubit) >= 0);
      const isFree = qubits.every((qubit) => !tested.has(this.#plan.owners.indexOf(qubit)));
      if (!isHeld() && isFree) this.#measure(reading, false, tested);
      if (!isHeld()) return true;
      for (const { qubit, one } of digitsOf(control, reading.basis)) {
        const bit = this.#bitOf(reading, qubit);
        tested.add(bit);
        tests.push(
          version === 2 ? `if (c${bit} == ${Number(one)})` : `if (${one ? '' : '!'}c[${bit}])`,
        );
      }
      return false;
    });
    const all = gates.length === 0 ? [] : this.#circuit.functions.controlled(gates, quantum);
    if (tests.length === 0) return this.#apply(all);
    const { lines } = this.#statements.of(all, this.#qubit);
    if (version === 2) for (const line of lines) this.#lines.push(`${tests[0]} ${line}`);
    else if (lines.length > 0)
      this.#lines.push(tests.reduceRight((inner, test) => `${test} { ${inner} }`, lines.join(' ')));
  }

  #apply(gates: readonly OutputGate[]): void {
    this.#phase += this.#statements.of(gates, this.#qubit, { lines: this.#lines, phase: 0 }).phase;
  }

  #bitOf(reading: BasisReading, qubit: number): number {
    return this.#held.findIndex((held) => held?.reading === reading && held.qubit === qubit);
  }

  /** `again` restores the bits that were lent. No bit that is `busy` is borrowed. */
  #measure(reading: BasisReading, again = false, busy: ReadonlySet<number> = new Set()): void {
    const { basis, qubits } = reading;
    const { owners } = this.#plan;
    const { functions } = this.#circuit;
    this.#postponed.delete(reading);
    if (basis.name !== 'B') {
      const digits = (at: number): string => at.toString(2).padStart(basis.width, '0');
      this.#lines.push(
        `// In the basis ${basis.name}: ${basis.kets.map(({ label }, at) => `${digits(at)} is |${label}>`).join(', ')}.`,
      );
    }
    this.#apply(functions.change(basis, 'from', qubits));
    const [owning, borrowing] = [true, false].map((owns) =>
      qubits.filter((qubit) => owners.includes(qubit) === owns),
    );
    for (const qubit of [...(again ? [] : borrowing), ...owning]) {
      const bit = owners.includes(qubit) ? owners.indexOf(qubit) : this.#borrowed(busy);
      this.#held[bit] = { reading, qubit };
      const [from, to] = [this.#qubit(qubit), this.#singleBits ? `c${bit}[0]` : `c[${bit}]`];
      this.#lines.push(
        this.#options.version === 2 ? `measure ${from} -> ${to};` : `${to} = measure ${from};`,
      );
    }
    this.#apply(functions.change(basis, 'to', qubits));
  }

  /** Best one that holds nothing of use, and then one that is lent already. */
  #borrowed(busy: ReadonlySet<number>): number {
    const cost = (bit: number): number => {
      const held = this.#held[bit];
      if (busy.has(bit)) return 3;
      return !held || this.#standing.of(held.qubit) !== held.reading
        ? 0
        : held.qubit === this.#plan.owners[bit]
          ? 2
          : 1;
    };
    return [...this.#held.keys()].reduce((best, bit) => (cost(bit) < cost(best) ? bit : best));
  }
}
