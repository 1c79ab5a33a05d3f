import { app, dialog, Menu, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron';
import { t } from '../../shared/messages/index.ts';
import { STAND_IN } from './runtime.ts';
import { TITLE } from './window.ts';

const MAC = process.platform === 'darwin';
const LINE: Item = { type: 'separator' };

type Role =
  | 'undo'
  | 'redo'
  | 'cut'
  | 'copy'
  | 'paste'
  | 'selectAll'
  | 'zoomIn'
  | 'zoomOut'
  | 'resetZoom'
  | 'togglefullscreen'
  | 'minimize'
  | 'close';

/** Electron's own labels are in English only. */
const item = (role: Role, more: Item = {}): Item => ({ role, label: t(`menu.${role}`), ...more });

function showAbout(window: BrowserWindow): void {
  const runtime = t('about.runtime', { version: process.versions.electron });
  void dialog.showMessageBox(window, {
    title: t('menu.about'),
    message: `${TITLE} ${app.getVersion()}`,
    detail: [
      t('about.body'),
      runtime,
      ...(STAND_IN ? [`${t('standIn.tag')} ${t('standIn.short')}`] : []),
    ].join('\n'),
    buttons: [t('action.close')],
  });
}

/** Replaces Electron's default menu, which has developer tools, reload and links to the web. */
export function installMenu(window: BrowserWindow, hide: () => void): void {
  const about: Item = { id: 'about', label: t('menu.about'), click: () => showAbout(window) };
  const quit: Item = { role: 'quit', label: t('tray.quit'), accelerator: 'CommandOrControl+Q' };
  // The page hears the keys itself, and clears the screen without waiting for this process.
  const lock: Item = {
    id: 'hide',
    label: t('hide.action'),
    accelerator: 'CommandOrControl+L',
    registerAccelerator: false,
    click: hide,
  };
  const view = [
    item('zoomIn'),
    // On most keyboards "+" needs Shift, and people press the key without it.
    item('zoomIn', { accelerator: 'CommandOrControl+=', visible: false }),
    item('zoomOut'),
    item('resetZoom'),
    LINE,
    item('togglefullscreen'),
  ];
  const edit = [
    item('undo'),
    item('redo'),
    LINE,
    item('cut'),
    item('copy'),
    item('paste'),
    item('selectAll'),
  ];
  const mac: Item = {
    label: TITLE,
    submenu: [about, LINE, { role: 'hide', label: t('menu.hideApp') }, LINE, quit],
  };
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(MAC ? [mac] : []),
      {
        label: t('menu.file'),
        submenu: [lock, LINE, item('minimize'), item('close'), ...(MAC ? [] : [quit])],
      },
      { label: t('menu.edit'), submenu: edit },
      { label: t('menu.view'), submenu: view },
      ...(MAC ? [] : [{ label: t('menu.help'), submenu: [about] }]),
    ]),
  );
}

/** Invitations and badges are pasted, and not everyone knows the keys. */
export function offerPaste(window: BrowserWindow): void {
  window.webContents.on('context-menu', (_event, { isEditable, editFlags }) => {
    if (!isEditable && !editFlags.canCopy) return;
    Menu.buildFromTemplate([
      item('cut', { enabled: editFlags.canCut }),
      item('copy', { enabled: editFlags.canCopy }),
      item('paste', { enabled: editFlags.canPaste }),
    ]).popup({ window });
  });
}
