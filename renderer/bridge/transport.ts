import type { Preload } from '../../main/bridge/contract.ts';

declare global {
  interface Window {
    readonly lambdaSx?: Preload;
  }
}

export interface TransportListener {
  message(text: string): void;
  connection(connected: boolean): void;
}

/** Starts a connection, and returns the function that sends on it. */
export type Transport = (listener: TransportListener) => (text: string) => void;

const RETRY_MS = 2000;

export function preloadTransport(preload: Preload): Transport {
  return (listener) => {
    preload.listen((text) => listener.message(text));
    return (text) => preload.send(text);
  };
}

/** The browser host's socket, next to the page. It is opened again whenever it closes. */
export const socketTransport: Transport = (listener) => {
  const address = new URL('bridge', location.href.replace(/^http/, 'ws'));
  const waiting: string[] = [];
  let socket = open();

  function open(): WebSocket {
    const next = new WebSocket(address);
    next.onmessage = (event: MessageEvent<string>) => listener.message(event.data);
    next.onopen = () => {
      for (const text of waiting.splice(0)) next.send(text);
      listener.connection(true);
    };
    next.onclose = () => {
      waiting.length = 0;
      listener.connection(false);
      setTimeout(() => (socket = open()), RETRY_MS);
    };
    return next;
  }

  return (text) => {
    if (socket.readyState === WebSocket.OPEN) socket.send(text);
    else waiting.push(text);
  };
};
