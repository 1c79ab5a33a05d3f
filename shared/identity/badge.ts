import { z } from 'zod';
import { digest, randomText } from '../crypto/bytes.ts';
import type { SigningKey } from '../crypto/keys.ts';
import { hashSchema, keySchema, nameSchema } from '../crypto/schemas.ts';
import { StewardError } from '../errors.ts';
import { wireSchema } from '../statement/schema.ts';
import { isKind, signStatement, toWire, verifyStatement, type Statement } from '../statement/statement.ts';
import type { Time } from '../time.ts';
import { tokenFormat } from './token.ts';

/** What clients pin. The name is the issuer's own claim: it is the key's fingerprint that people compare. */
export const issuerSchema = z.strictObject({ key: keySchema, name: nameSchema });
export type Issuer = z.infer<typeof issuerSchema>;
export const issuerToken = tokenFormat('issuer', issuerSchema, 'issuer-unreadable');

/** The signed badge reaches the relay as evidence, so it holds only a salted hash of the checked name. */
const badgeToken = tokenFormat(
  'badge',
  z.strictObject({ badge: wireSchema, name: nameSchema, salt: hashSchema }),
  'badge-unreadable',
);

const nameHash = (name: string, salt: string): string => digest('steward/badge-name/v1', salt, name);

export interface BadgeTerms {
  organisation: string;
  name: string;
  from: Time;
  expires: Time;
}

/** Returns the text that the organisation installs. */
export function issueBadge(issuer: SigningKey, { organisation, name, from, expires }: BadgeTerms): string {
  const salt = randomText();
  const content = { kind: 'badge', nameHash: nameHash(name, salt), expires } as const;
  const badge = signStatement(issuer, { circle: organisation, at: from }, content);
  return badgeToken.write({ badge: toWire(badge), name, salt });
}

/** Ends every badge that this issuer has given the organisation so far. */
export function withdrawBadges(issuer: SigningKey, organisation: string, at: Time): Statement {
  return signStatement(issuer, { circle: organisation, at }, { kind: 'withdraw' });
}

/**
 * Checks a badge's form and signature, but not whether its issuer is pinned or its time has run out.
 * @throws `badge-unreadable`.
 */
export async function readBadge(
  text: string,
): Promise<{ statement: Statement & Statement<'badge'>; name: string }> {
  const { badge, name, salt } = badgeToken.read(text);
  // A badge has no receipt, so no relay's key is involved.
  const statement = await verifyStatement(badge, '');
  if (!statement || !isKind(statement, 'badge') || statement.body.nameHash !== nameHash(name, salt)) {
    throw new StewardError('badge-unreadable');
  }
  return { statement, name };
}
