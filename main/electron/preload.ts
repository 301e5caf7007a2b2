import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Preload } from '../bridge/contract.ts';
import { BRIDGE_CHANNEL, NAME_FILE_CHANNEL } from './channels.ts';

const preload: Preload = {
  send: (message) => ipcRenderer.send(BRIDGE_CHANNEL, message),
  listen: (receive) =>
    void ipcRenderer.on(BRIDGE_CHANNEL, (_event, message: string) => receive(message)),
  nameFile: (file) => ipcRenderer.invoke(NAME_FILE_CHANNEL, webUtils.getPathForFile(file)),
};

contextBridge.exposeInMainWorld('lambdaSx', preload);
