/** An issuer is two files: its secret key, and the public card that consoles and relays pin. */
import { writeFile } from 'node:fs/promises';
import type { SigningKey } from '../shared/crypto/keys.ts';
import { errorCode } from '../shared/errors.ts';
import { issuerToken, type Issuer } from '../shared/identity/badge.ts';
import { INPUT_LIMITS } from '../shared/ipc/limits.ts';
import { formatIssuerKey, parseIssuerKey, type IssuerKey } from '../shared/issuer/key-file.ts';
import { readText, UsageError } from './read-text.ts';

/** Never overwrites: a lost issuer key cannot be made again. @throws `UsageError`. */
export async function writeNew(path: string, text: string, mode = 0o644): Promise<void> {
  try {
    await writeFile(path, `${text}\n`, { flag: 'wx', mode, flush: true });
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    throw new UsageError(
      code === 'EEXIST'
        ? `${path} already exists. Choose another name.`
        : `${path} cannot be written (${code}).`,
    );
  }
}

export function writeIssuerKey(path: string, name: string, signer: SigningKey): Promise<void> {
  return writeNew(path, formatIssuerKey({ name, signer }), 0o600);
}

/** @throws `UsageError`. */
export async function readIssuerKey(path: string): Promise<IssuerKey> {
  const text = await readText(path, INPUT_LIMITS.pasted);
  try {
    return parseIssuerKey(text);
  } catch {
    const hint = text.includes('steward-issuer:') ? ' It is the public card; give the secret key file.' : '';
    throw new UsageError(`${path} is not an issuer's key from "steward badge create".${hint}`);
  }
}

/** Takes the card's text, or the path of a file that holds it. @throws `UsageError`. */
export async function readIssuerCard(given: string): Promise<Issuer> {
  const isText = given.startsWith('steward-issuer:');
  const text = isText ? given : await readText(given, INPUT_LIMITS.pasted);
  try {
    return issuerToken.read(text);
  } catch (error) {
    const hint = text.includes('"issuer-key"')
      ? ' It is the secret key, which must stay with the issuer.'
      : '';
    const problem =
      errorCode(error) === 'newer-version' ? 'is from a newer Steward' : "is not an issuer's card";
    throw new UsageError(`${isText ? 'That text' : given} ${problem}.${hint}`);
  }
}
