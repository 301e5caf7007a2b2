// The plain loop as a command: reads a circuit from standard input, and prints its amplitudes.
import { readFileSync } from 'node:fs';
import { plainLoop } from './plain-loop.ts';

console.log(JSON.stringify([...plainLoop(readFileSync(0, 'utf8'), Number(process.argv[2]))]));
