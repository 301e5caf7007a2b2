import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { DIST } from '../../../build/paths.ts';
import { scratchFolder } from '../scratch.ts';
import { launch, prevented } from './stand-in.ts';

const eventually = (assertion: () => void) => vi.waitFor(assertion, 20_000);
const draft = { name: 'a.lsx', text: 'unsaved', lineEnding: '\n', file: null } as const;

describe('security', () => {
  it('registers its scheme before ready, and serves only its assets after', async () => {
    const { protocol, ready } = launch();
    expect(protocol.registerSchemesAsPrivileged).toHaveBeenCalledWith([
      { scheme: 'app', privileges: { standard: true, secure: true } },
    ]);
    expect(protocol.handle).not.toHaveBeenCalled();
    const { event } = await ready();
    const serve = protocol.handle.mock.calls[0][1];
    const page = await serve({ url: event.senderFrame.url });
    expect(await page.text()).toContain('<title>');
    expect(page.headers.get('content-security-policy')).toContain("default-src 'none'");
    for (const url of ['app://studio/..%2fworker.cjs', 'app://other/index.html']) {
      expect((await serve({ url })).status, url).toBe(404);
    }
  });

  it('confines the window', async () => {
    const { session, ready } = launch();
    const { window } = await ready();
    expect(window.options.webPreferences).toMatchObject({
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      preload: join(DIST, 'preload.cjs'),
    });
    expect(prevented(window.webContents, 'will-navigate')).toBe(true);
    expect(window.webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });

    const { webRequest, setPermissionRequestHandler } = session.defaultSession;
    const answer = vi.fn();
    for (const url of ['https://other.example/', 'file:///a', 'app://studio/']) {
      webRequest.onBeforeRequest.mock.calls[0][0]({ url }, answer);
    }
    setPermissionRequestHandler.mock.calls[0][0]({}, 'media', answer);
    const cancelled = [true, true, false].map((cancel) => ({ cancel }));
    expect(answer.mock.calls.flat()).toEqual([...cancelled, false]);
  });

  it("answers the app's own page from the worker, and no other sender", async () => {
    const { ipcMain, ready } = launch();
    const { client, event, window } = await ready();
    const call = JSON.stringify({ kind: 'call', id: -1, name: 'settings.get', request: null });
    for (const stranger of [
      { sender: {} },
      { senderFrame: null },
      { senderFrame: { parent: null, url: 'https://other.example/' } },
      { senderFrame: { ...event.senderFrame, parent: {} } },
    ]) {
      ipcMain.emit('bridge', { ...event, ...stranger }, call);
    }
    await client.call('settings.get', null);
    expect(await client.call('check', { text: '|+>' })).toMatchObject({ type: 'X' });
    expect(window.webContents.send).toHaveBeenCalledTimes(2);
  });

  it('reaches a file once it is dropped or chosen, and not before', async () => {
    const { folder, dialog, ready } = launch();
    const { client, preload } = await ready();
    const [path, filePath] = [join(folder, 'a.lsx'), join(folder, 'b.lsx')];
    writeFileSync(path, '|0>');
    expect(await preload.nameFile({ name: path })).toBeNull();
    await expect(client.call('files.read', { path })).rejects.toMatchObject({ code: 'denied' });
    expect(await preload.nameFile({ onDisk: path })).toBe(path);
    expect(await client.call('files.read', { path })).toMatchObject({ text: '|0>' });

    dialog.showSaveDialog.mockResolvedValue({ filePath });
    expect(await client.call('dialogs.save', { suggestion: 'a.lsx' })).toBe(filePath);
    await client.call('files.write', {
      path: filePath,
      text: 'x\n',
      lineEnding: '\r\n',
      stamp: null,
    });
    expect(readFileSync(filePath, 'utf8')).toBe('x\r\n');
    expect(await client.call('dialogs.export', { name: 'a.svg', bytes: btoa('<svg/>') })).toBe(
      true,
    );
    expect(readFileSync(filePath, 'utf8')).toBe('<svg/>');
  });
});

describe('opening', () => {
  const path = join(DIST, 'a.lsx');

  it('opens the file in argv, or one that macOS sends before ready', async () => {
    const mac = launch({ platform: 'darwin' });
    expect(prevented(mac.app, 'open-file', path)).toBe(true);
    for (const { ready } of [launch({ args: ['--flag', path] }), mac]) {
      const { client } = await ready();
      expect(await client.call('documents.start', null)).toEqual({ kind: 'file', path });
    }
  });

  it("hands a second instance's file to the first, once its page can listen", async () => {
    const second = launch({ args: [path], first: false });
    expect(second.app.quit).toHaveBeenCalled();
    const { app, ready } = launch();
    const { client } = await ready();
    app.emit('second-instance', {}, [], '', ...second.app.requestSingleInstanceLock.mock.calls[0]);
    const opened = new Promise((resolve) => client.on('open', resolve));
    await client.call('window.describe', { name: 'x', path: null, edited: false });
    expect(await opened).toBe(path);
  });

  it("makes menus of the window's commands, with the Edit roles and its own undo", async () => {
    const { Menu, ready } = launch({ platform: 'darwin' });
    const { client } = await ready();
    await client.call('window.commands', [
      { id: 'edit.undo', title: 'Undo', group: 'Edit', shortcut: 'Mod+Z' },
      { id: 'graph.play', title: 'Play', group: 'Reduction', shortcut: 'K' },
    ]);
    const menu = (label: string) =>
      Menu.setApplicationMenu.mock.lastCall?.[0].find(
        (one: { label: string }) => one.label === label,
      );
    await eventually(() => expect(menu('Tools')).toBeDefined());
    const [undo, , ...roles] = menu('Edit').submenu;
    expect(undo).toEqual({ label: 'Undo', accelerator: 'CmdOrCtrl+Z', click: expect.anything() });
    expect(roles).toEqual(['cut', 'copy', 'paste', 'selectAll'].map((role) => ({ role })));
    expect(menu('Tools').submenu[0].submenu).toEqual([{ label: 'Play', click: expect.anything() }]);
    const command = new Promise((resolve) => client.on('command', resolve));
    undo.click();
    expect(await command).toBe('edit.undo');
  });
});

describe('closing', () => {
  async function edited(platform = 'linux') {
    const shell = launch({ platform });
    const page = await shell.ready();
    await page.client.call('window.describe', { name: 'a.lsx', path: null, edited: true });
    await page.client.call('recovery.keep', { id: randomUUID(), draft });
    const close = async (button: string) => {
      shell.dialog.showMessageBox.mockImplementation(async (_window, { buttons }) => ({
        response: buttons.indexOf(button),
      }));
      expect(prevented(page.window, 'close')).toBe(true);
      await page.client.call('settings.get', null).catch(() => {});
    };
    return { ...shell, ...page, close };
  }

  it('stays open on Cancel, and when the save fails', async () => {
    const { close, client, window } = await edited();
    await close('Cancel');
    const asked = new Promise((resolve) => client.on('saveAndClose', resolve));
    await close('Save');
    await asked;
    await client.call('window.close', { saved: false });
    expect(window.destroy).not.toHaveBeenCalled();
    void client.call('window.close', { saved: true });
    await eventually(() => expect(window.destroy).toHaveBeenCalled());
  });

  it('drops unwanted work, and goes on with a quit that was under way', async () => {
    const { app, close, folder, finish } = await edited('darwin');
    app.emit('before-quit');
    void close('Don’t Save');
    await eventually(() => expect(app.quit).toHaveBeenCalled());
    await finish();
    expect(readdirSync(join(folder, 'recovery'))).toEqual([]);
  });

  it('recovers the work in a new window after a crash', async () => {
    const { dialog, window, windows, openPage } = await edited();
    dialog.showMessageBox.mockResolvedValue({ response: 0 });
    window.webContents.emit('render-process-gone');
    await eventually(() => expect(windows).toHaveLength(2));
    expect(await openPage().client.call('documents.start', null)).toMatchObject({ draft });
  });

  it('comes back where it was', async () => {
    const folder = scratchFolder();
    const first = launch({ folder });
    const { window } = await first.ready();
    prevented(window, 'close');
    await first.finish();
    const again = (await launch({ folder }).ready()).window;
    expect(again.options).toMatchObject(window.getNormalBounds());
    expect(again.maximize).toHaveBeenCalled();
  });
});
