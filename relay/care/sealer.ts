import { createCipheriv, createDecipheriv, createHmac, hkdfSync, randomBytes } from 'node:crypto';

const VERSION = 1;
const NONCE_BYTES = 12;
const TAG = { authTagLength: 16 };

/** Encrypts care data at rest, under a key that is kept outside the database. */
export class Sealer {
  readonly #sealing: Buffer;
  readonly #blinding: Buffer;

  constructor(storageKey: Uint8Array) {
    const derive = (use: string): Buffer =>
      Buffer.from(hkdfSync('sha256', storageKey, '', `steward/care-storage/${use}/v1`, 32));
    this.#sealing = derive('seal');
    this.#blinding = derive('blind');
  }

  /** `place` names the row, so that a sealed value cannot be moved to another. */
  seal(place: string, value: unknown): Buffer {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv('aes-256-gcm', this.#sealing, nonce, TAG).setAAD(Buffer.from(place));
    return Buffer.concat([
      Buffer.of(VERSION),
      nonce,
      cipher.update(JSON.stringify(value)),
      cipher.final(),
      cipher.getAuthTag(),
    ]);
  }

  /** @throws if it was altered, moved or sealed under another key. */
  open(place: string, sealed: Uint8Array): unknown {
    const end = sealed.length - TAG.authTagLength;
    const decipher = createDecipheriv('aes-256-gcm', this.#sealing, sealed.subarray(1, 1 + NONCE_BYTES), TAG);
    decipher.setAAD(Buffer.from(place)).setAuthTag(sealed.subarray(end));
    return JSON.parse(
      Buffer.concat([decipher.update(sealed.subarray(1 + NONCE_BYTES, end)), decipher.final()]).toString(),
    );
  }

  /** What to look an address or a secret up by, without storing it. */
  blind(...parts: string[]): string {
    return createHmac('sha256', this.#blinding).update(parts.join('\n')).digest('base64url');
  }
}
