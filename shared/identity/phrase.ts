import { hkdf } from '@noble/hashes/hkdf.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { generateMnemonic, mnemonicToSeedWebcrypto, validateMnemonic } from '@scure/bip39';
import { wordlist } from '@scure/bip39/wordlists/english.js';
import { encode, utf8 } from '../crypto/bytes.ts';
import { sealingKey, signingKey } from '../crypto/keys.ts';
import { StewardError } from '../errors.ts';
import type { Device } from './address.ts';

const WORDS = 12;

export function newPhrase(): string {
  return generateMnemonic(wordlist, 128);
}

/**
 * Reads a phrase as someone copies it from a card: in any letter case and spacing, with or without numbering.
 * @throws `phrase-length`, `phrase-word` with the word's position, or `phrase-checksum`.
 */
export function readPhrase(typed: string): string {
  const words =
    typed
      .normalize('NFKD')
      .toLowerCase()
      // Accents come from a keyboard's corrections, and soft hyphens from a word processor.
      .replace(/[\p{M}\u00AD]/gu, '')
      .match(/\p{L}+/gu) ?? [];
  if (words.length !== WORDS) throw new StewardError('phrase-length', { words: words.length });
  const unknown = words.findIndex((word) => !wordlist.includes(word));
  if (unknown >= 0) throw new StewardError('phrase-word', { position: unknown + 1 });
  const phrase = words.join(' ');
  if (!validateMnemonic(phrase, wordlist)) throw new StewardError('phrase-checksum');
  return phrase;
}

/** The BIP-39 seed. Steward's phrases have no passphrase. */
export function phraseSeed(phrase: string, passphrase = ''): Promise<Uint8Array> {
  return mnemonicToSeedWebcrypto(phrase, passphrase);
}

/**
 * The recovery key, with a mailbox of its own in which members leave the way back to the circle.
 * @throws as `readPhrase` does.
 */
export async function recoveryDevice(typed: string): Promise<Device> {
  const seed = await phraseSeed(readPhrase(typed));
  const derive = (use: string): string =>
    encode(hkdf(sha256, seed, undefined, utf8(`steward/recovery/${use}/v1`), 32));
  return {
    signing: signingKey(derive('sign')),
    sealing: sealingKey(derive('seal')),
    mailboxSalt: derive('mailbox'),
  };
}
