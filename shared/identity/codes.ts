/** Short texts that people compare or type, each derived from the thing that it stands for. */
import { base32crockford } from '@scure/base';
import { decode, digest, randomText } from '../crypto/bytes.ts';
import { StewardError } from '../errors.ts';

const REQUEST_CODE_LENGTH = 12;

function crockford(hash: string, length: number): string {
  return base32crockford.encode(decode(hash)).slice(0, length);
}

export function inFours(code: string): string {
  return code.replace(/(.{4})(?=.)/g, '$1 ');
}

/** 60 bits over the request and its key, so the key that the approver checks is the key that they sign. */
export function requestCode(request: string, key: string): string {
  return crockford(digest('steward/request-code/v1', request, key), REQUEST_CODE_LENGTH);
}

export const randomCodeOf = (length: number): string => crockford(randomText(), length);

/** 60 random bits, in the form that `readRequestCode` reads. */
export const randomCode = (): string => randomCodeOf(REQUEST_CODE_LENGTH);

/** A code in its one spelling, however it was spaced and whichever look-alikes were typed. Null if it is none. */
export function readCode(typed: string, length: number = REQUEST_CODE_LENGTH): string | null {
  const code = typed
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\s\p{Pd}\p{Cf}]/gu, '')
    .replace(/O/g, '0')
    .replace(/[IL]/g, '1');
  return code.length === length && /^[0-9A-HJKMNP-TV-Z]+$/.test(code) ? code : null;
}

/** @throws `request-code-format`. */
export function readRequestCode(typed: string): string {
  const code = readCode(typed);
  if (code === null) throw new StewardError('request-code-format');
  return code;
}

/** Six digits by which the owner knows that an acceptance is the one made in front of them. */
export function joinCode(acceptance: string): string {
  const number = new DataView(decode(digest('steward/join-code/v1', acceptance)).buffer).getUint32(0);
  const digits = String(number % 1_000_000).padStart(6, '0');
  return `${digits.slice(0, 3)} ${digits.slice(3)}`;
}

/** 120 bits of a key, to read out over the phone. */
export function fingerprint(key: string): string {
  return inFours(crockford(digest('steward/fingerprint/v1', key), 24));
}
