// In a process of its own: prints the bytes by which a random circuit raises the peak resident set.
import { randomCircuit } from './circuits.ts';
import { finalState } from './ours.ts';

finalState(randomCircuit(4));
const idle = process.memoryUsage.rss();
finalState(randomCircuit(Number(process.argv[2])));
console.log(1024 * process.resourceUsage().maxRSS - idle);
