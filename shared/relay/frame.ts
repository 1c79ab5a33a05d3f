/** A frame is a 32-bit length, that much JSON, and then whole envelopes. */
import { fromUtf8, utf8, type Bytes } from '../crypto/bytes.ts';
import { StewardError } from '../errors.ts';
import { ENVELOPE_BYTES } from './envelope.ts';

export const MAX_FRAME_BYTES = 4 * 1024 * 1024;
const MAX_NESTING = 32;

export interface Frame {
  header: unknown;
  envelopes: Bytes[];
}

export function writeFrame(header: unknown, envelopes: readonly Uint8Array[] = []): Bytes {
  const json = utf8(JSON.stringify(header));
  const frame = new Uint8Array(4 + json.length + envelopes.length * ENVELOPE_BYTES);
  new DataView(frame.buffer).setUint32(0, json.length);
  frame.set(json, 4);
  envelopes.forEach((envelope, index) => {
    frame.set(envelope, 4 + json.length + index * ENVELOPE_BYTES);
  });
  return frame;
}

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const OPENING = 0x7b;
const CLOSING = 0x7d;

/** Checked before parsing, since a megabyte of brackets would keep the parser, and all that follows it, busy. */
export function isShallow(json: Uint8Array): boolean {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < json.length; at++) {
    const byte = json[at] ?? 0;
    if (byte === QUOTE) inString = !inString;
    else if (inString) at += byte === BACKSLASH ? 1 : 0;
    // A square bracket differs from its brace by this one bit.
    else if ((byte | 0x20) === OPENING && ++depth > MAX_NESTING) return false;
    else if ((byte | 0x20) === CLOSING) depth--;
  }
  return true;
}

/** @throws `bad-input` or `too-large`. */
export function readFrame(frame: Bytes): Frame {
  if (frame.length > MAX_FRAME_BYTES) throw new StewardError('too-large');
  try {
    const start = 4 + new DataView(frame.buffer, frame.byteOffset, frame.length).getUint32(0);
    const count = (frame.length - start) / ENVELOPE_BYTES;
    if (count < 0 || !Number.isInteger(count) || !isShallow(frame.subarray(4, start))) throw new RangeError();
    return {
      header: JSON.parse(fromUtf8(frame.subarray(4, start))),
      envelopes: Array.from({ length: count }, (_, index) =>
        frame.subarray(start + index * ENVELOPE_BYTES, start + (index + 1) * ENVELOPE_BYTES),
      ),
    };
  } catch {
    throw new StewardError('bad-input');
  }
}
