/** The data key, sealed once under each way in. Nothing here tells the duress PIN's slot from the real one's. */
import { decode, digest, encode, randomText, utf8 } from '../crypto/bytes.ts';
import { StewardError, type ErrorCode } from '../errors.ts';
import { duressPinProblem } from '../staff/pins.ts';
import { pinProblem, typedDigits } from '../staff/rules.ts';
import { aesKey, openValue, sealValue } from './storage.ts';

/** PBKDF2, because the browser's own takes about a second on a cheap phone and scrypt in script would take many. */
const ROUNDS = 600_000;
const LONGEST_PIN = 6;
export const SPOKEN_WORDS = 4;

export interface Ways {
  salt: string;
  /** Always two, in no order. Without a duress PIN one is sealed under a key that was thrown away. */
  pins: string[];
  spoken: string | null;
  /** `sealed` is null where the sensor gives no secret. It can then open only a page that is still running. */
  biometric: { id: string; sealed: string | null } | null;
  /** Under the share that responders hold, and under the one before until its successor has been sent. */
  shares: string[];
}

export interface OpenedKey {
  dataKey: string;
  duress: boolean;
}

/** Dictation varies in capitals, punctuation, accents and spacing, so none of them counts. */
const spokenWords = (text: string): string[] =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}'’]/gu, '')
    .match(/[\p{L}\p{N}]+/gu) ?? [];

export function spokenProblem(text: string): ErrorCode | null {
  return new Set(spokenWords(text)).size < SPOKEN_WORDS ? 'weak-spoken' : null;
}

export function phonePinProblem(pin: string): ErrorCode | null {
  return pinProblem(pin) || typedDigits(pin).length > LONGEST_PIN ? 'weak-pin' : null;
}

export function phoneDuressProblem(duressPin: string, pin: string): ErrorCode | null {
  const problem = duressPinProblem(duressPin, pin);
  return problem === 'close' || problem === 'reversed' ? `duress-pin-${problem}` : phonePinProblem(duressPin);
}

function refuse(problem: ErrorCode | null): void {
  if (problem) throw new StewardError(problem);
}

async function stretched(secret: string, salt: string): Promise<CryptoKey> {
  const base = await crypto.subtle.importKey('raw', utf8(secret), 'PBKDF2', false, ['deriveKey']);
  const how = { name: 'PBKDF2', hash: 'SHA-256', salt: decode(salt), iterations: ROUNDS };
  return crypto.subtle.deriveKey(how, base, { name: 'AES-GCM', length: 256 }, false, ['encrypt', 'decrypt']);
}

export const pinKey = (pin: string, salt: string): Promise<CryptoKey> =>
  stretched(`pin ${typedDigits(pin)}`, salt);
export const spokenKey = (text: string, salt: string): Promise<CryptoKey> =>
  stretched(`spoken ${spokenWords(text).join('')}`, salt);

/** For a secret that is already random: a share, or what the sensor gives. */
export const secretKey = (secret: string): Promise<CryptoKey> =>
  aesKey(decode(digest('steward/phone-slot/v1', secret)));

export async function sealSlot(key: CryptoKey, { dataKey, duress }: OpenedKey): Promise<string> {
  // A digit, so that both slots are as long.
  return encode(await sealValue(key, 'slot', [dataKey, Number(duress)]));
}

export async function openSlots(
  key: CryptoKey,
  slots: readonly (string | null)[],
): Promise<(OpenedKey & { index: number }) | null> {
  const tried = await Promise.all(
    slots.map((slot) => openValue<[string, number]>(key, 'slot', decode(slot ?? ''))),
  );
  const opened = tried.flatMap((found, index) =>
    found ? [{ dataKey: found[0], duress: found[1] === 1, index }] : [],
  );
  return opened.find(({ duress }) => duress) ?? opened[0] ?? null;
}

export interface ChosenPins {
  pin: string;
  duressPin: string | null;
}

/** @throws `weak-pin`, `duress-pin-close` or `duress-pin-reversed`. */
export async function pinSlots(
  { pin, duressPin }: ChosenPins,
  salt: string,
  dataKey: string,
): Promise<string[]> {
  refuse(phonePinProblem(pin));
  if (duressPin !== null) refuse(phoneDuressProblem(duressPin, pin));
  const slots = await Promise.all([
    pinKey(pin, salt).then((key) => sealSlot(key, { dataKey, duress: false })),
    pinKey(duressPin ?? randomText(), salt).then((key) => sealSlot(key, { dataKey, duress: true })),
  ]);
  return slots.sort();
}

/** The way in besides the PIN. `secret` is the sensor's, where it has one to give. */
export type SecondWay =
  { kind: 'spoken'; text: string } | { kind: 'biometric'; id: string; secret: string | null };

/** @throws `weak-spoken`. */
export async function secondSlot(way: SecondWay, salt: string, opened: OpenedKey): Promise<Partial<Ways>> {
  if (way.kind === 'biometric') {
    const sealed = way.secret === null ? null : await sealSlot(await secretKey(way.secret), opened);
    return { biometric: { id: way.id, sealed } };
  }
  refuse(spokenProblem(way.text));
  return { spoken: await sealSlot(await spokenKey(way.text, salt), opened) };
}
