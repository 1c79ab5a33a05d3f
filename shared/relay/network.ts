import { z } from 'zod';
import type { Bytes } from '../crypto/bytes.ts';
import { keySchema } from '../crypto/schemas.ts';
import { StewardError } from '../errors.ts';
import { INPUT_LIMITS } from '../ipc/limits.ts';

/** The part of a WebSocket that browsers and the `ws` package share. */
export interface Socket {
  binaryType: string;
  send(data: Bytes): void;
  close(): void;
  addEventListener(type: 'message', listener: (event: { data: unknown }) => void): void;
  addEventListener(type: 'close' | 'error', listener: () => void): void;
}

/** The host's way to the relay. */
export interface Network {
  connect(url: string): Socket;
  /** A GET, or a POST if there is a body. Follows no redirect, and rejects if no answer comes. */
  request(url: string, body?: Bytes): Promise<{ status: number; text: string }>;
}

export const relaySchema = z.strictObject({ url: z.string().max(INPUT_LIMITS.url), key: keySchema });
/** A relay is known by its key. The address only says where to look. */
export type Relay = z.infer<typeof relaySchema>;

export function isLoopback(url: string): boolean {
  return /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/.test(new URL(url).hostname);
}

/**
 * Reads an address as someone types it, with or without `https://`.
 * @throws `relay-address`, or `relay-insecure` for plain HTTP to another computer.
 */
export function readRelayUrl(typed: string): string {
  const text = typed.trim();
  const hasScheme = /^[a-z][\w+.-]*:\/\//i.test(text);
  let url: URL;
  try {
    url = new URL(hasScheme ? text : `https://${text}`);
  } catch {
    throw new StewardError('relay-address');
  }
  if (!['http:', 'https:'].includes(url.protocol) || url.username || url.password || url.search || url.hash) {
    throw new StewardError('relay-address');
  }
  if (!hasScheme && isLoopback(url.href)) url = new URL(`http://${text}`);
  if (url.protocol === 'http:' && !isLoopback(url.href)) throw new StewardError('relay-insecure');
  return url.href.replace(/\/+$/, '');
}
