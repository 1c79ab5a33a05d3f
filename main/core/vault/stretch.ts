import { scrypt } from 'node:crypto';

/** Fixed by each format's version and never taken from a file, which could ask for too little or too much. */
export const SCRYPT = { N: 2 ** 17, r: 8, p: 1 } as const;

/** 32 bytes from something that a person types. It takes 128 MiB, off the main thread. */
export function stretch(secret: string, salt: Uint8Array): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const options = { ...SCRYPT, maxmem: 256 * SCRYPT.N * SCRYPT.r };
    // Keyboards spell the same letter in different ways.
    scrypt(secret.normalize('NFKC'), salt, 32, options, (error, key) => {
      if (error) reject(error);
      else resolve(key);
    });
  });
}
