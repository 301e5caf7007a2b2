import { type Command, InvalidArgumentError, Option } from 'commander';
import { type Budgets, DEFAULT_BUDGETS } from '../../core/limits.ts';
import type { Style } from '../../core/style.ts';
import { type InputFlags, withInput } from './input.ts';

export interface DocumentFlags extends InputFlags {
  readonly term?: string;
  readonly ascii?: boolean;
  readonly decimal?: boolean;
  readonly json?: boolean;
}

export interface BudgetFlags {
  readonly maxSteps: number;
  readonly maxAmplitudes: number;
  readonly maxOutcomes: number;
}

/** Reads `1000000`, `1,000,000`, `1_000_000` and `1e6` alike. */
export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    const digits = /^\d{1,3}([,_]\d{3})+$/.test(text) ? text.replace(/[,_]/g, '') : text;
    const value = /^\d+(e\d+)?$/i.test(digits) ? Number(digits) : NaN;
    if (Number.isSafeInteger(value) && value >= least) return value;
    throw new InvalidArgumentError(`It must be a whole number, at least ${least}.`);
  };
}

/** The input, the definition to use, and the way to print. */
export function withDocument(command: Command): Command {
  return withInput(command)
    .option('--term <name>', 'use this definition instead of main')
    .option('--ascii', 'write terms and types in ASCII')
    .option('--decimal', 'write numbers as decimals');
}

export function withJson(command: Command): Command {
  return command.option('--json', 'print one JSON object, in success and in failure');
}

export function withBudgets(command: Command): Command {
  const budget = (name: keyof Budgets, meaning: string): Option =>
    new Option(`--max-${name} <n>`, `the budget of ${meaning}`)
      .argParser(wholeNumber(1))
      .default(DEFAULT_BUDGETS[name]);
  return command
    .addOption(budget('steps', 'steps, over all branches'))
    .addOption(budget('amplitudes', 'amplitudes in one entangled state'))
    .addOption(budget('outcomes', 'distinct outcomes'));
}

/** JSON is for scripts, so it has no `≈`, and keeps every digit unless decimals are asked for. */
export function styleOf({ ascii, decimal, json }: DocumentFlags): Style {
  return {
    notation: ascii ? 'ascii' : 'symbols',
    numbers: json ? (decimal ? 'unmarked' : 'exact') : decimal ? 'decimal' : 'tidy',
  };
}

export function budgetsOf(flags: BudgetFlags): Budgets {
  return { steps: flags.maxSteps, amplitudes: flags.maxAmplitudes, outcomes: flags.maxOutcomes };
}
