import { Client } from '../../renderer/bridge/client.ts';

/** The window's own client, over any way of sending and receiving text. */
export function windowEnd(
  send: (text: string) => void,
  listen: (receive: (text: string) => void) => void,
) {
  return new Client((listener) => {
    listen(listener.message);
    return send;
  });
}
