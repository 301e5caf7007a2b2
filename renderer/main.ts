import './ui/base.css';
import { mount } from 'svelte';
import App from './App.svelte';
import { bridge } from './bridge/index.ts';
import { openDocument } from './shell/open-document.ts';
import { messageOf } from './state/notices.svelte.ts';
import { WindowParts } from './state/window.ts';

const state = new WindowParts();

// The settings are read, and may be found damaged, before any component exists.
bridge.on('notice', ({ tone, message }) => state.notices.notify(message, { tone }));

state.settings.load().then(
  () => mount(App, { target: document.body, props: { app: openDocument(state) } }),
  (thrown: unknown) => {
    document.body.textContent = `Lambda-SX Studio could not start. ${messageOf(thrown)}`;
  },
);
