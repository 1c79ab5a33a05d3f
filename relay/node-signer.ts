import { createPrivateKey, sign, type KeyObject } from 'node:crypto';
import type { Bytes } from '../shared/crypto/bytes.ts';
import { signWith } from '../shared/crypto/ed25519.ts';

/** RFC 8410: what comes before the seed in an Ed25519 key's PKCS #8 form. */
const PKCS8_PREFIX = Buffer.from('302e020100300506032b657004220420', 'hex');
const KEPT_KEYS = 256;
const imported = new Map<string, KeyObject>();

export function nodeSign(seed: Uint8Array, message: Uint8Array): Bytes {
  const der = Buffer.concat([PKCS8_PREFIX, seed]);
  const name = der.toString('latin1');
  let key = imported.get(name);
  if (!key) {
    if (imported.size >= KEPT_KEYS) imported.clear();
    imported.set(name, (key = createPrivateKey({ key: der, format: 'der', type: 'pkcs8' })));
  }
  return new Uint8Array(sign(null, message, key));
}

/** Has this process sign with Node's own Ed25519, which gives the same signatures many times faster. */
export function useNodeSigner(): void {
  signWith(nodeSign);
}
