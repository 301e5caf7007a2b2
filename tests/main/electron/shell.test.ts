import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { DIST } from '../../../build/paths.ts';
import { leaveDraft } from '../../../main/storage/recovery.ts';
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

describe('as a desktop app', () => {
  const untitled = { name: 'x', path: null, edited: false };
  const items = (Menu: ReturnType<typeof launch>['Menu']) =>
    Menu.setApplicationMenu.mock.lastCall?.[0].flatMap(
      (menu: { submenu?: [] }) => menu.submenu ?? [],
    );

  it('hands the text of a second `open -e` to the window', async () => {
    const { app, folder, ready } = launch();
    const { client } = await ready();
    const id = await leaveDraft(folder, draft);
    const second = launch({ args: [`--draft=${id}`], first: false });
    const offered = new Promise((resolve) => client.on('recover', resolve));
    app.emit('second-instance', {}, [], '', ...second.app.requestSingleInstanceLock.mock.calls[0]);
    await client.call('window.describe', untitled);
    expect(await offered).toMatchObject({ id });
  });

  it('runs Open in a new window, when macOS has none', async () => {
    const { Menu, ready, openPage } = launch({ platform: 'darwin' });
    const { client, window } = await ready();
    const commands = ['open', 'save'].map((id) => ({ id: `file.${id}`, title: id, group: 'File' }));
    await client.call('window.commands', commands);
    prevented(window, 'close');
    const item = (label: string) =>
      items(Menu).find((one: { label: string }) => one.label === label);
    await eventually(() => expect(item('save').enabled).toBe(false));
    item('open').click();
    const next = openPage().client;
    const command = new Promise((resolve) => next.on('command', resolve));
    await next.call('window.describe', untitled);
    expect(await command).toBe('file.open');
  });

  it('zooms by Ctrl+=, and has a menu for a right click on text', async () => {
    const { Menu, ready } = launch();
    const { window } = await ready();
    await eventually(() =>
      expect(items(Menu)).toContainEqual({
        role: 'zoomIn',
        accelerator: 'CmdOrCtrl+=',
        visible: false,
      }),
    );
    const targets = [
      {},
      { selectionText: 'x' },
      { isEditable: true, editFlags: { canPaste: true } },
    ];
    for (const target of targets) window.webContents.emit('context-menu', {}, target);
    expect(Menu.popup.mock.calls.map(([menu]) => menu)).toEqual([
      [{ role: 'copy' }],
      expect.arrayContaining([{ role: 'paste', enabled: true }]),
    ]);
  });

  it("starts dialogs in the document's folder, or else the last one", async () => {
    const { dialog, folder, ready } = launch();
    const { client } = await ready();
    dialog.showSaveDialog.mockResolvedValue({ filePath: join(folder, 'last', 'b.lsx') });
    dialog.showOpenDialog.mockResolvedValue({ canceled: true });
    await client.call('dialogs.save', { suggestion: 'a.lsx' });
    await client.call('dialogs.open', { title: '', extensions: [] });
    await client.call('window.describe', { ...untitled, path: join(folder, 'own', 'c.lsx') });
    await client.call('dialogs.save', { suggestion: 'c.lsx' });
    const calls = [...dialog.showSaveDialog.mock.calls, ...dialog.showOpenDialog.mock.calls];
    expect(calls.map(([, options]) => options.defaultPath)).toEqual(
      ['documents/a.lsx', 'own/c.lsx', 'last'].map((path) => join(folder, path)),
    );
  });

  it('asks before an AppImage runs without the sandbox', async () => {
    const { app, dialog, windows, becomeReady } = launch({
      args: ['--no-sandbox'],
      env: { APPIMAGE: 'a' },
    });
    dialog.showMessageBox.mockResolvedValue({ response: 1 });
    becomeReady();
    await eventually(() => expect(app.quit).toHaveBeenCalled());
    expect(windows).toEqual([]);
  });
});

describe('closing', () => {
  it('waits for its writes however often it is told to quit', async () => {
    const { app, folder, ready } = launch();
    const { window } = await ready();
    app.emit('before-quit');
    prevented(window, 'close');
    expect(window.destroy).not.toHaveBeenCalled();
    await new Promise(setImmediate);
    app.exit.mockImplementation(() => readdirSync(folder));
    expect([prevented(app, 'will-quit'), prevented(app, 'will-quit')]).toEqual([true, true]);
    await eventually(() => expect(app.exit).toHaveBeenCalledOnce());
    expect(app.exit.mock.results[0].value).toContain('window.json');
  });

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
      await new Promise(setImmediate);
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
