import { MAX_PICTURE_BYTES, PICTURE_SIZE } from '../../../shared/care/pictures.ts';
import { encode } from '../../../shared/crypto/bytes.ts';
import { StewardError } from '../../../shared/errors.ts';
import { call } from '../../app/bridge.ts';

const MAX_FILE_BYTES = 40_000_000;
const QUALITIES = [0.85, 0.7, 0.5, 0.3];

/**
 * Redraws a picture, upright and no larger than a tablet needs. Only its pixels survive, so where it was taken does
 * not. It is decoded here, in the sandbox, and never in main.
 * @returns its hash. @throws `too-large` or `picture-unreadable`.
 */
export async function addPicture(log: string, file: File): Promise<string> {
  if (file.size > MAX_FILE_BYTES) throw new StewardError('too-large');
  const image = await createImageBitmap(file).catch(() => {
    throw new StewardError('picture-unreadable');
  });
  const scale = Math.min(1, PICTURE_SIZE / Math.max(image.width, image.height));
  const canvas = new OffscreenCanvas(Math.ceil(image.width * scale), Math.ceil(image.height * scale));
  const context = canvas.getContext('2d');
  if (!context) throw new StewardError('picture-unreadable');
  // A JPEG has no transparency, and would show black.
  context.fillStyle = '#fff';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  image.close();
  for (const quality of QUALITIES) {
    const jpeg = await canvas.convertToBlob({ type: 'image/jpeg', quality });
    if (jpeg.size > MAX_PICTURE_BYTES) continue;
    return (
      await call('care.picture.put', { log, picture: encode(new Uint8Array(await jpeg.arrayBuffer())) })
    ).hash;
  }
  throw new StewardError('too-large');
}
