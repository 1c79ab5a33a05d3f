import type { BrowserWindow, IpcMainInvokeEvent } from 'electron';
import { isOurs } from './origin.ts';

/**
 * True only for the main frame of our one window, on our own page. Ask before any `await`: a frame
 * can navigate or die while a call is being answered.
 */
export function isTrusted({ sender, senderFrame }: IpcMainInvokeEvent, window: BrowserWindow): boolean {
  return (
    !window.isDestroyed() &&
    sender === window.webContents &&
    senderFrame === sender.mainFrame &&
    // about:blank inherits our origin, and an error page keeps our address, so both must hold.
    isOurs(senderFrame.url) &&
    isOurs(`${senderFrame.origin}/`)
  );
}
