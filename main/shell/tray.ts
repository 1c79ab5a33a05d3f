import { app, Menu, nativeImage, Tray, type BrowserWindow, type NativeImage } from 'electron';
import { t } from '../../shared/messages/index.ts';
import { bringForward, TITLE } from './window.ts';

const SIZE = 32;

/** The product's mark, a dot inside a ring, as BGRA pixels with the alpha multiplied in. */
function mark(): NativeImage {
  const pixels = Buffer.alloc(SIZE * SIZE * 4);
  for (let index = 0; index < SIZE * SIZE; index++) {
    const distance = Math.hypot((index % SIZE) - 15.5, Math.floor(index / SIZE) - 15.5);
    const ink = Math.min(1, Math.max(0, 6 - distance, 2.5 - Math.abs(distance - 12.5)));
    pixels.set(
      [0xe8, 0x7a, 0x3d, 0xff].map((part) => Math.round(part * ink)),
      index * 4,
    );
  }
  const image = nativeImage.createFromBitmap(pixels, { width: SIZE, height: SIZE, scaleFactor: 2 });
  image.setTemplateImage(true);
  return image;
}

/**
 * While `isWatching`, closing the window locks it and leaves Steward receiving in the tray. Where a desktop has no
 * tray, starting Steward again brings the window back. Returns a function that gives the tray its menu.
 */
export function keepInTray(
  window: BrowserWindow,
  steward: { hide(): void; isWatching(): boolean },
): () => void {
  const tray = new Tray(mark());
  const show = (): void => bringForward(window);
  tray.setToolTip(TITLE);
  tray.on('click', show);
  app.on('activate', show);

  let quitting = false;
  app.on('before-quit', () => (quitting = true));
  // This also keeps the tray from being garbage collected.
  app.on('will-quit', () => tray.isDestroyed() || tray.destroy());
  window.on('close', (event) => {
    if (quitting || !steward.isWatching()) return;
    event.preventDefault();
    steward.hide();
    window.hide();
  });
  return () =>
    tray.setContextMenu(
      Menu.buildFromTemplate([
        { label: t('tray.open'), click: show },
        { label: t('tray.quit'), click: () => app.quit() },
      ]),
    );
}
