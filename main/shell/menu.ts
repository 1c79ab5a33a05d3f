import { type BrowserWindow, Menu } from 'electron';

/** Replaces Electron's default menu, which has developer tools, reload and links to the web. */
export function installMenus(window: BrowserWindow): void {
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      { role: process.platform === 'darwin' ? 'appMenu' : 'fileMenu' },
      { role: 'editMenu' },
      {
        role: 'viewMenu',
        submenu: [
          { role: 'zoomIn' },
          // On most keyboards "+" needs Shift, and people press the key without it.
          { role: 'zoomIn', accelerator: 'CommandOrControl+=', visible: false },
          { role: 'zoomOut' },
          { role: 'resetZoom' },
        ],
      },
    ]),
  );

  // Invitations and badges are pasted, and not everyone knows the keys.
  window.webContents.on('context-menu', (_event, { isEditable, editFlags }) => {
    if (!isEditable && !editFlags.canCopy) return;
    Menu.buildFromTemplate([
      { role: 'cut', enabled: editFlags.canCut },
      { role: 'copy', enabled: editFlags.canCopy },
      { role: 'paste', enabled: editFlags.canPaste },
    ]).popup({ window });
  });
}
