import type { Document } from '../../core/syntax/ast.ts';
import { type ParsedText, parseText } from './parsed.ts';

/** Reading a message holds up the window, so a long document crosses in many small ones. */
const BATCH = 200;

export type ParseMessage =
  | Pick<Document, 'definitions' | 'comments'>
  | (Pick<ParsedText, 'diagnostics' | 'ok'> & Pick<Document, 'parameters' | 'bases' | 'nodeCount'>);

function send(message: ParseMessage): void {
  postMessage(message);
}

addEventListener('message', ({ data }: MessageEvent<string>) => {
  const { document, diagnostics, ok } = parseText(data);
  const { definitions, comments, parameters, bases, nodeCount } = document;
  for (let at = 0; at < Math.max(definitions.length, comments.length); at += BATCH) {
    send({
      definitions: definitions.slice(at, at + BATCH),
      comments: comments.slice(at, at + BATCH),
    });
  }
  send({ parameters, bases, nodeCount, diagnostics, ok });
});
