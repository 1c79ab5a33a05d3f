import { describe, expect, it } from 'vitest';
import { decode, encode, utf8 } from '../../shared/crypto/bytes.ts';
import { canonicalJson } from '../../shared/crypto/canonical.ts';
import { open, seal, SEAL_OVERHEAD } from '../../shared/crypto/hpke.ts';
import {
  didKey,
  publicKeyIn,
  sealingKey,
  signingKey,
  signText,
  verifyText,
} from '../../shared/crypto/keys.ts';
import { keySchema, nameSchema } from '../../shared/crypto/schemas.ts';

describe('sealing', () => {
  const binding = { info: utf8('purpose'), aad: utf8('place') };
  const message = utf8('hello');

  it('opens only with the key and the binding, unaltered', async () => {
    const pair = sealingKey();
    const sealed = await seal(pair.key, binding, message);
    expect(sealed).toHaveLength(message.length + SEAL_OVERHEAD);
    expect(await open(pair, binding, sealed)).toEqual(message);
    const attempts = await Promise.all([
      open(sealingKey(), binding, sealed),
      open(pair, { ...binding, info: utf8('other') }, sealed),
      open(pair, { ...binding, aad: utf8('other') }, sealed),
      open(pair, binding, sealed.with(40, sealed[40] ^ 1)),
      open(pair, binding, sealed.slice(0, 10)),
      open(pair, binding, new Uint8Array(sealed.length)),
    ]);
    expect(attempts).toEqual(attempts.map(() => null));
  });

  it('refuses a key that would give a known secret', async () => {
    await expect(seal(encode(new Uint8Array(32)), binding, message)).rejects.toThrow();
  });
});

describe('keys', () => {
  it('sign for one context', async () => {
    const signer = signingKey();
    const sig = signText(signer, 'one/v1', 'text');
    expect(await verifyText(signer.key, 'one/v1', 'text', sig)).toBe(true);
    expect(await verifyText(signer.key, 'one/v2', 'text', sig)).toBe(false);
    expect(await verifyText('nonsense', 'one/v1', 'text', sig)).toBe(false);
    expect(await verifyText(signer.key, 'one/v1', 'text', `${sig}=`)).toBe(false);
  });

  it.each([0, 255])('fit the schema when every byte is %i', (byte) => {
    expect(keySchema.safeParse(didKey(new Uint8Array(32).fill(byte))).success).toBe(true);
  });

  it('are read only from an Ed25519 did:key', () => {
    const { key } = signingKey();
    const x25519 = 'did:key:z6LShs9GGnqk85isEBzzshkuVWrVKsRp24GnDuHk8QWkARMW';
    for (const did of ['', x25519, key.replace('key', 'web'), key.slice(0, -1), `${key}0`]) {
      expect(() => publicKeyIn(did), did).toThrow('bad-input');
    }
  });
});

describe('text', () => {
  it.each(['AB', 'AA==', 'A+', 'AA\n'])('%j is not the encoding of any bytes', (text) => {
    expect(() => decode(text)).toThrow();
  });

  it.each([NaN, Infinity, undefined, '\ud800', { '\udc00': 1 }])('%j has no canonical form', (value) => {
    expect(() => canonicalJson(value)).toThrow('bad-input');
  });

  it.each(['Zoë O’Neil', '李', 'می\u200cنا', '🌻'])('%j is a name', (name) => {
    expect(nameSchema.parse(name)).toBe(name);
  });

  it.each(['', ' ', '\u200b', '\u3164', 'a\nb', 'a\u202eb', 'a'.repeat(81)])('%j is not a name', (name) => {
    expect(nameSchema.safeParse(name).success).toBe(false);
  });
});
