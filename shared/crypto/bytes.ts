import { sha256 } from '@noble/hashes/sha2.js';
import { randomBytes } from '@noble/hashes/utils.js';
import { base64urlnopad } from '@scure/base';

export type Bytes = Uint8Array<ArrayBuffer>;

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { fatal: true });

export function utf8(text: string): Bytes {
  return encoder.encode(text);
}

/** @throws if the bytes are not UTF-8. */
export function fromUtf8(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}

/** Unpadded base64url, the one text form of bytes in statements and on the wire. */
export function encode(bytes: Uint8Array): string {
  return base64urlnopad.encode(bytes);
}

/** @throws unless the text is the one canonical encoding of some bytes. */
export function decode(text: string): Bytes {
  return base64urlnopad.decode(text) as Bytes;
}

export function randomText(length = 32): string {
  return encode(randomBytes(length));
}

/** SHA-256 under a context, so that a hash made for one purpose never serves another. */
export function digest(context: string, ...parts: string[]): string {
  return encode(sha256(utf8([context, ...parts].join('\n'))));
}
