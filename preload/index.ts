import { contextBridge, ipcRenderer } from 'electron';
import { type Bridge, CALL_CHANNEL, type ScreenChange, CHANGE_CHANNEL } from '../shared/ipc/contract.ts';

const bridge: Bridge = {
  call: (action, input) => ipcRenderer.invoke(CALL_CHANNEL, action, input),
  onChange(listener) {
    // The event stays here: it would hand the page all of ipcRenderer.
    const forward = (_event: unknown, change: ScreenChange): void => listener(change);
    ipcRenderer.on(CHANGE_CHANNEL, forward);
    return () => {
      ipcRenderer.off(CHANGE_CHANNEL, forward);
    };
  },
};

contextBridge.exposeInMainWorld('steward', bridge);
