/** ristretto255, in the text form that groups send. */
import { ristretto255 } from '@noble/curves/ed25519.js';
import { bytesToNumberLE } from '@noble/curves/utils.js';
import { sha512 } from '@noble/hashes/sha2.js';
import { randomBytes } from '@noble/hashes/utils.js';
import { decode, encode, utf8 } from '../crypto/bytes.ts';

export const { Point } = ristretto255;
export type Element = typeof Point.BASE;
export const { Fn } = Point;

export const randomScalar = (): bigint => Fn.create(bytesToNumberLE(randomBytes(64)));
export const hashToScalar = (context: string, ...parts: string[]): bigint =>
  Fn.create(bytesToNumberLE(sha512(utf8([context, ...parts].join('\n')))));

export const writeScalar = (scalar: bigint): string => encode(Fn.toBytes(scalar));
export const writePoint = (point: Element): string => encode(point.toBytes());

/** These two throw unless the text is the one encoding of a value. */
export const readScalar = (text: string): bigint => Fn.fromBytes(decode(text));
export const readPoint = (text: string): Element => Point.fromBytes(decode(text));

/** `response · base + challenge · key`, for public values only. */
export const recommit = (base: Element, response: bigint, key: Element, challenge: bigint): string =>
  writePoint(base.multiplyUnsafe(response).add(key.multiplyUnsafe(challenge)));
