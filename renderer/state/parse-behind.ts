import type { Definition, Span } from '../../core/syntax/ast.ts';
import type { ParseMessage } from './parse-worker.ts';
import { type ParsedText, parseText } from './parsed.ts';

const PAUSE_MS = 200;

/** Parses a text some time later. What it returns calls that off. */
export type LateParser = (text: () => string, done: (parsed: ParsedText) => void) => () => void;

/** Waits for a pause in the typing, and then parses on another thread. */
export const parseBehind: LateParser = (read, done) => {
  let worker: Worker | undefined;

  const start = (): void => {
    const text = read();
    const definitions: Definition[] = [];
    const comments: Span[] = [];
    worker = new Worker(new URL('./parse-worker.ts', import.meta.url), { type: 'module' });
    // A term can be too deep to cross between threads, or for a worker's smaller stack.
    const parseHere = (): void => done(parseText(text));
    worker.onmessageerror = parseHere;
    worker.onerror = (event) => {
      event.preventDefault();
      parseHere();
    };
    worker.onmessage = ({ data }: MessageEvent<ParseMessage | null>) => {
      if (!data) return parseHere();
      if ('definitions' in data) {
        definitions.push(...data.definitions);
        comments.push(...data.comments);
        return;
      }
      const { parameters, bases, nodeCount, diagnostics, ok } = data;
      if (diagnostics.some(({ code }) => code === 'limit')) return parseHere();
      done({
        text,
        document: { parameters, bases, definitions, comments, nodeCount },
        diagnostics,
        ok,
      });
    };
    worker.postMessage(text);
  };

  const pause = setTimeout(start, PAUSE_MS);
  return () => {
    clearTimeout(pause);
    if (!worker) return;
    worker.onmessage = worker.onmessageerror = null;
    worker.terminate();
  };
};
