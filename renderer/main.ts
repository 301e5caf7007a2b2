import './ui/base.css';
import { mount } from 'svelte';
import App from './App.svelte';
import { settings } from './state/settings.svelte.ts';
import { messageOf } from './ui/notices.svelte.ts';

settings.load().then(
  () => mount(App, { target: document.body }),
  (thrown: unknown) => {
    document.body.textContent = `Lambda-SX Studio could not start. ${messageOf(thrown)}`;
  },
);
