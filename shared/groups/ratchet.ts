/**
 * Signal's Double Ratchet, with the primitives that its specification recommends: X25519, HKDF and HMAC with SHA-256,
 * and AES-256-CBC with an HMAC. Each function returns the next state, so a message that fails changes nothing.
 */
import { cbc } from '@noble/ciphers/aes.js';
import { x25519 } from '@noble/curves/ed25519.js';
import { equalBytes } from '@noble/curves/utils.js';
import { hkdf } from '@noble/hashes/hkdf.js';
import { hmac } from '@noble/hashes/hmac.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { concatBytes } from '@noble/hashes/utils.js';
import { decode, encode, utf8 } from '../crypto/bytes.ts';
import { sealingKey, type SealingKey } from '../crypto/keys.ts';

/** How many messages one chain may skip, and how many of their keys a channel keeps. The oldest go first. */
export const MAX_SKIPPED = 1000;
const ROOT_INFO = utf8('steward/ratchet-root/v1');
const MESSAGE_INFO = utf8('steward/ratchet-message/v1');
const HEADER_BYTES = 40;
const TAG_BYTES = 32;

interface Chain {
  key: string;
  count: number;
}

export interface Ratchet {
  own: SealingKey;
  theirs: string | null;
  root: string;
  sending: Chain;
  receiving: Chain | null;
  previous: number;
  skipped: [place: string, key: string][];
}

export const agree = (own: SealingKey, theirs: string): Uint8Array =>
  x25519.getSharedSecret(decode(own.secret), decode(theirs));

function turnRoot(root: string, own: SealingKey, theirs: string): [root: string, chain: Chain] {
  const both = hkdf(sha256, agree(own, theirs), decode(root), ROOT_INFO, 64);
  return [encode(both.subarray(0, 32)), { key: encode(both.subarray(32)), count: 0 }];
}

function turnChain({ key, count }: Chain): [next: Chain, messageKey: Uint8Array] {
  const bytes = decode(key);
  return [
    { key: encode(hmac(sha256, bytes, Uint8Array.of(2))), count: count + 1 },
    hmac(sha256, bytes, Uint8Array.of(1)),
  ];
}

/** Either side may write first, so the responder starts with a chain that both derive from the secret. */
const firstChain = (secret: string): Chain => ({
  key: encode(hkdf(sha256, decode(secret), undefined, utf8('steward/ratchet-first/v1'), 32)),
  count: 0,
});

export function initiate(secret: string, theirs: string): Ratchet {
  const own = sealingKey();
  const [root, sending] = turnRoot(secret, own, theirs);
  return { own, theirs, root, sending, receiving: firstChain(secret), previous: 0, skipped: [] };
}

export function respond(secret: string, own: SealingKey): Ratchet {
  return {
    own,
    theirs: null,
    root: secret,
    sending: firstChain(secret),
    receiving: null,
    previous: 0,
    skipped: [],
  };
}

function cipherFor(messageKey: Uint8Array): {
  aes: ReturnType<typeof cbc>;
  tag: (...parts: Uint8Array[]) => Uint8Array;
} {
  const keys = hkdf(sha256, messageKey, new Uint8Array(32), MESSAGE_INFO, 80);
  return {
    aes: cbc(keys.subarray(0, 32), keys.subarray(64)),
    tag: (...parts) => hmac(sha256, keys.subarray(32, 64), concatBytes(...parts)),
  };
}

/** A message is the ratchet key, two 32-bit counts, the ciphertext and its tag. `associated` must have a fixed length. */
export function encrypt(
  state: Ratchet,
  plain: Uint8Array,
  associated: Uint8Array,
): [next: Ratchet, message: Uint8Array] {
  const header = concatBytes(decode(state.own.key), new Uint8Array(8));
  const counts = new DataView(header.buffer, 32);
  counts.setUint32(0, state.previous);
  counts.setUint32(4, state.sending.count);
  const [sending, messageKey] = turnChain(state.sending);
  const { aes, tag } = cipherFor(messageKey);
  const sealed = aes.encrypt(plain);
  return [{ ...state, sending }, concatBytes(header, sealed, tag(associated, header, sealed))];
}

function skipTo(state: Ratchet, until: number): Ratchet {
  let { receiving } = state;
  if (!receiving || receiving.count >= until) return state;
  if (until - receiving.count > MAX_SKIPPED) throw new RangeError();
  const skipped = [...state.skipped];
  while (receiving.count < until) {
    const [next, key] = turnChain(receiving);
    skipped.push([`${state.theirs ?? ''} ${receiving.count}`, encode(key)]);
    receiving = next;
  }
  return { ...state, receiving, skipped: skipped.slice(-MAX_SKIPPED) };
}

function step(state: Ratchet, theirs: string): Ratchet {
  const [between, receiving] = turnRoot(state.root, state.own, theirs);
  const own = sealingKey();
  const [root, sending] = turnRoot(between, own, theirs);
  return { ...state, own, theirs, root, sending, receiving, previous: state.sending.count };
}

function keyFor(state: Ratchet, header: Uint8Array): [next: Ratchet, messageKey: Uint8Array] {
  const counts = new DataView(header.buffer, header.byteOffset + 32);
  const theirs = encode(header.subarray(0, 32));
  const previous = counts.getUint32(0);
  const count = counts.getUint32(4);
  const kept = state.skipped.find(([place]) => place === `${theirs} ${count}`);
  if (kept) return [{ ...state, skipped: state.skipped.filter((one) => one !== kept) }, decode(kept[1])];
  const ready = skipTo(theirs === state.theirs ? state : step(skipTo(state, previous), theirs), count);
  if (!ready.receiving) throw new RangeError();
  const [receiving, key] = turnChain(ready.receiving);
  return [{ ...ready, receiving }, key];
}

/** Null for a message that is forged, altered, repeated, or too far ahead. */
export function decrypt(
  state: Ratchet,
  message: Uint8Array,
  associated: Uint8Array,
): [next: Ratchet, plain: Uint8Array] | null {
  if (message.length <= HEADER_BYTES + TAG_BYTES) return null;
  const header = message.subarray(0, HEADER_BYTES);
  const sealed = message.slice(HEADER_BYTES, -TAG_BYTES);
  try {
    const [next, key] = keyFor(state, header);
    const { aes, tag } = cipherFor(key);
    return equalBytes(tag(associated, header, sealed), message.subarray(-TAG_BYTES))
      ? [next, aes.decrypt(sealed)]
      : null;
  } catch {
    return null;
  }
}
