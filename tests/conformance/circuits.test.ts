import { test } from 'vitest';
import { expectChances } from '../core/formats/qasm/support.ts';
import circuits from './circuits.json';

test.each(circuits)('$name', ({ source, bits }) => expectChances(source, bits, ''));
