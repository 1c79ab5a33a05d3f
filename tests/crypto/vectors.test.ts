import { readdirSync, readFileSync } from 'node:fs';
import { base58 } from '@scure/base';
import { describe, expect, it } from 'vitest';
import { encode, utf8 } from '../../shared/crypto/bytes.ts';
import { canonicalJson } from '../../shared/crypto/canonical.ts';
import { open } from '../../shared/crypto/hpke.ts';
import { publicKeyIn, sealingKey, signingKey } from '../../shared/crypto/keys.ts';
import { keySchema } from '../../shared/crypto/schemas.ts';
import { phraseSeed, readPhrase } from '../../shared/identity/phrase.ts';
import { readVector, vectorPath, vectorsPresent } from '../vectors.ts';

const hex = (text: string) => Uint8Array.from(Buffer.from(text, 'hex'));

describe.skipIf(!vectorsPresent)('published vectors', () => {
  it('did:key', () => {
    const vectors = Object.entries<any>(readVector('did-key/ed25519-x25519.json'));
    expect(vectors).toHaveLength(5);
    for (const [did, { seed, verificationKeyPair: pair }] of vectors) {
      expect(keySchema.parse(signingKey(encode(hex(seed))).key)).toBe(did);
      expect(encode(publicKeyIn(did))).toBe(
        pair.publicKeyJwk?.x ?? encode(base58.decode(pair.publicKeyBase58)),
      );
    }
  });

  it('BIP-39', async () => {
    const { passphrase, english } = readVector('bip39/vectors-english.json');
    expect(english).toHaveLength(24);
    for (const [, phrase, seed] of english) {
      expect(await phraseSeed(phrase, passphrase)).toEqual(hex(seed));
      if (phrase.split(' ').length === 12) expect(readPhrase(phrase)).toBe(phrase);
      else expect(() => readPhrase(phrase)).toThrow('phrase-length');
    }
  });

  it('canonical JSON', () => {
    const files = readdirSync(vectorPath('jcs-rfc8785/input'));
    expect(files).toHaveLength(6);
    for (const file of files) {
      const expected = Uint8Array.from(readFileSync(vectorPath(`jcs-rfc8785/output/${file}`)));
      expect(utf8(canonicalJson(readVector(`jcs-rfc8785/input/${file}`))), file).toEqual(expected);
    }
  });

  // Steward seals one message to a context, so only the first encryption of its own suite applies.
  it('HPKE', async () => {
    const vector = readVector('hpke-rfc9180/x25519-base.json').find(({ aead_id }: any) => aead_id === 1);
    const { aad, ct, pt } = vector.encryptions.find(({ seq }: any) => seq === 0);
    const pair = sealingKey(encode(hex(vector.skRm)));
    expect(pair.key).toBe(encode(hex(vector.pkRm)));
    expect(await open(pair, { info: hex(vector.info), aad: hex(aad) }, hex(vector.enc + ct))).toEqual(
      hex(pt),
    );
  });
});
