import canonicalize from 'canonicalize';
import { StewardError } from '../errors.ts';

/**
 * RFC 8785 canonical JSON.
 * @throws `bad-input` for a value that has no such form, such as NaN or a lone surrogate.
 */
export function canonicalJson(value: unknown): string {
  let text: string | undefined;
  try {
    text = canonicalize(value);
  } catch {
    throw new StewardError('bad-input');
  }
  if (text === undefined) throw new StewardError('bad-input');
  return text;
}
