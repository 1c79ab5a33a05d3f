/** Pictures are JPEGs, named by their hash, with nothing in them but the image. */
import { sha256 } from '@noble/hashes/sha2.js';
import { decode, encode, type Bytes } from '../crypto/bytes.ts';
import { StewardError } from '../errors.ts';
import type { CareApi } from './api.ts';
import type { Settings } from './settings.ts';

export const MAX_PICTURE_BYTES = 600_000;
/** In pixels, on the longer side. */
export const PICTURE_SIZE = 1280;

export const pictureHash = (bytes: Uint8Array): string => encode(sha256(bytes));

const MARKER = { end: 0xd9, jfif: 0xe0, colourProfile: 0xe2, comment: 0xfe };

/** Exif, XMP and IPTC, which can say where a picture was taken, are all application segments. */
function isBareJpeg(bytes: Uint8Array): boolean {
  if (bytes[0] !== 0xff || bytes[1] !== 0xd8) return false;
  for (let at = bytes.indexOf(0xff, 2); at >= 0; at = bytes.indexOf(0xff, at)) {
    const marker = bytes[at + 1] ?? MARKER.comment;
    // A second image after the first one has metadata of its own.
    if (marker === MARKER.end) return at + 2 === bytes.length;
    if (marker > MARKER.jfif && marker !== MARKER.colourProfile && marker !== 0xff) return false;
    const hasLength = marker >= 0xc0 && marker !== 0xff && (marker < 0xd0 || marker > 0xd8);
    at += hasLength ? 2 + (bytes[at + 2] ?? 0) * 256 + (bytes[at + 3] ?? 0) : 1;
  }
  return false;
}

/** @throws `picture-unreadable` or `too-large`. */
export function readPicture(text: string): Bytes {
  let bytes: Bytes;
  try {
    bytes = decode(text);
  } catch {
    throw new StewardError('picture-unreadable');
  }
  if (bytes.length > MAX_PICTURE_BYTES) throw new StewardError('too-large');
  if (!isBareJpeg(bytes)) throw new StewardError('picture-unreadable');
  return bytes;
}

/** In base64url. @throws `picture-unreadable` if it is not the one that was signed for, or as the relay refuses. */
export async function fetchPicture(api: CareApi, log: string, hash: string): Promise<string> {
  const { picture } = await api.call('picture', { log, hash });
  if (pictureHash(readPicture(picture)) !== hash) throw new StewardError('picture-unreadable');
  return picture;
}

export function picturesOf({ reminders, contacts, photos }: Settings): string[] {
  const items = [reminders, contacts, photos].flatMap((all) =>
    Object.values<{ picture: string | null }>(all),
  );
  return [...new Set(items.flatMap(({ picture }) => picture ?? []))];
}
