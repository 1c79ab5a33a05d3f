/** C2SP checkpoints: a signed note whose lines are the log's origin, its size and its root. */
import { StewardError } from '../errors.ts';
import { BASE64_HASH, fromBase64, toBase64 } from './base64.ts';
import type { TreeHead } from './merkle.ts';
import { openNote, signNote, splitNote, type NoteSigner } from './note.ts';

export interface Checkpoint extends TreeHead {
  origin: string;
}

function parse(text: string): Checkpoint {
  const lines = text.slice(0, -1).split('\n');
  const [origin = '', size = '', root = ''] = lines;
  const wellFormed =
    !lines.includes('') &&
    /^(?:0|[1-9]\d*)$/.test(size) &&
    Number.isSafeInteger(Number(size)) &&
    BASE64_HASH.test(root);
  if (!wellFormed) throw new StewardError('bad-input');
  return { origin, size: Number(size), root: fromBase64(root) };
}

/** @throws `bad-input` for a checkpoint that could not be read back as it is. */
export function signCheckpoint({ origin, size, root }: Checkpoint, signer: NoteSigner): string {
  const text = `${origin}\n${String(size)}\n${toBase64(root)}\n`;
  if (parse(text).origin !== origin) throw new StewardError('bad-input');
  return signNote(text, signer);
}

/** @throws `bad-input` if the note is malformed or not signed by that key. */
export function openCheckpoint(note: string, verifierKey: string): Checkpoint {
  return parse(openNote(note, verifierKey));
}

/** Null where `openCheckpoint` would refuse it. */
export function signedBy(note: string, verifierKey: string): Checkpoint | null {
  try {
    return openCheckpoint(note, verifierKey);
  } catch (error) {
    if (error instanceof StewardError) return null;
    throw error;
  }
}

/** Whether the note has a checkpoint's form. This says nothing about who signed it. */
export function looksLikeCheckpoint(note: string): boolean {
  try {
    parse(splitNote(note).unverifiedText);
    return true;
  } catch {
    return false;
  }
}
