import { z } from 'zod';
import { signingKey, type SigningKey } from '../crypto/keys.ts';
import { hashSchema, nameSchema } from '../crypto/schemas.ts';
import { StewardError } from '../errors.ts';

const keyFileSchema = z.strictObject({
  steward: z.literal('issuer-key'),
  v: z.literal(1),
  name: nameSchema,
  secret: hashSchema,
});

export interface IssuerKey {
  name: string;
  signer: SigningKey;
}

export function formatIssuerKey({ name, signer: { secret } }: IssuerKey): string {
  return JSON.stringify({ steward: 'issuer-key', v: 1, name, secret }, null, 2);
}

/** @throws `issuer-key-unreadable`. */
export function parseIssuerKey(text: string): IssuerKey {
  try {
    const { name, secret } = keyFileSchema.parse(JSON.parse(text));
    return { name, signer: signingKey(secret) };
  } catch {
    throw new StewardError('issuer-key-unreadable');
  }
}
