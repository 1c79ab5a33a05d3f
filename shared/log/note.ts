/** C2SP signed notes, v1.0.0, with Ed25519 keys. */
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, concatBytes } from '@noble/hashes/utils.js';
import { utf8 } from '../crypto/bytes.ts';
import { publicKeyOf, sign, verifyPortable } from '../crypto/ed25519.ts';
import { StewardError } from '../errors.ts';
import { fromBase64, toBase64 } from './base64.ts';

export interface NoteSigner {
  name: string;
  seed: Uint8Array;
}

interface NoteKey {
  name: string;
  /** Hex. It picks out a signature line and proves nothing. */
  id: string;
}

const ED25519 = 1;
const ID_LENGTH = 4;
const MAX_SIGNATURES = 100;
export const MAX_NOTE_LENGTH = 65_536;

// Stricter than the specification: a name from a stranger's file gets printed, so it may hold nothing invisible.
const KEY_NAME = /^[^\s+\p{Cc}\p{Cf}\p{Cs}]{1,256}$/u;
const FORBIDDEN_IN_NOTE = /(?!\n)[^ -\u{10FFFF}]|\p{Cs}/u;

function keyId(name: string, typedKey: Uint8Array): Uint8Array {
  if (!KEY_NAME.test(name)) throw new StewardError('bad-input');
  return sha256(concatBytes(utf8(`${name}\n`), typedKey)).subarray(0, ID_LENGTH);
}

const typedKeyOf = (seed: Uint8Array): Uint8Array => concatBytes(Uint8Array.of(ED25519), publicKeyOf(seed));

/** @throws `bad-input` if the name is not one that a key may have. */
export function verifierKeyOf({ name, seed }: NoteSigner): string {
  return verifierKeyFor(name, publicKeyOf(seed));
}

/** @throws `bad-input` for a name that a note cannot carry. */
export function verifierKeyFor(name: string, publicKey: Uint8Array): string {
  const typedKey = concatBytes(Uint8Array.of(ED25519), publicKey);
  return `${name}+${bytesToHex(keyId(name, typedKey))}+${toBase64(typedKey)}`;
}

/** @throws `bad-input` unless the text is an Ed25519 verifier key. */
export function parseVerifierKey(text: string): NoteKey & { publicKey: Uint8Array } {
  const [, name = '', id = '', encoded = ''] = /^([^+]+)\+([0-9a-f]{8})\+(.{44})$/.exec(text) ?? [];
  const typedKey = fromBase64(encoded);
  if (typedKey.length !== 33 || typedKey[0] !== ED25519 || bytesToHex(keyId(name, typedKey)) !== id) {
    throw new StewardError('bad-input');
  }
  return { name, id, publicKey: typedKey.subarray(1) };
}

/** @throws `bad-input` unless the text ends in a newline and has no other control character. */
export function signNote(text: string, { name, seed }: NoteSigner): string {
  if (!text.endsWith('\n') || FORBIDDEN_IN_NOTE.test(text)) throw new StewardError('bad-input');
  const signature = concatBytes(keyId(name, typedKeyOf(seed)), sign(seed, utf8(text)));
  return `${text}\n— ${name} ${toBase64(signature)}\n`;
}

function parseSignature(line: string): NoteKey & { signature: Uint8Array } {
  const [, name = '', encoded = ''] = /^— ([^\s+]+) (\S+)$/.exec(line) ?? [];
  const bytes = fromBase64(encoded);
  if (bytes.length <= ID_LENGTH) throw new StewardError('bad-input');
  return { name, id: bytesToHex(bytes.subarray(0, ID_LENGTH)), signature: bytes.subarray(ID_LENGTH) };
}

/**
 * Takes a note apart and checks no signature.
 * @throws `bad-input` if it is malformed.
 */
export function splitNote(note: string): {
  unverifiedText: string;
  signatures: (NoteKey & { signature: Uint8Array })[];
} {
  const split = note.lastIndexOf('\n\n');
  if (note.length > MAX_NOTE_LENGTH || split < 0 || !note.endsWith('\n') || FORBIDDEN_IN_NOTE.test(note)) {
    throw new StewardError('bad-input');
  }
  const lines = note.slice(split + 2, -1).split('\n');
  if (lines.length > MAX_SIGNATURES) throw new StewardError('bad-input');
  return { unverifiedText: note.slice(0, split + 1), signatures: lines.map(parseSignature) };
}

/**
 * Returns the note's text. Signatures by other keys, such as a witness's, are ignored.
 * @throws `bad-input` if the note is malformed or not signed by that key.
 */
export function openNote(note: string, verifierKey: string): string {
  const key = parseVerifierKey(verifierKey);
  const { unverifiedText, signatures } = splitNote(note);
  // Only the key's first line is checked, as in Go's reader, so repeats cannot multiply the work.
  const line = signatures.find(({ name, id }) => name === key.name && id === key.id);
  if (!line || !verifyPortable(key.publicKey, utf8(unverifiedText), line.signature)) {
    throw new StewardError('bad-input');
  }
  return unverifiedText;
}
