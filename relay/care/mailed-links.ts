/** The links in mail about a log. A secret in one is derived, not stored, and can do one thing for one reader. */
import { equalBytes } from '@noble/curves/utils.js';
import { familyUrl, type FamilyLink } from '../../shared/care/tokens.ts';
import { utf8 } from '../../shared/crypto/bytes.ts';
import type { OpenedCareLog } from './logs.ts';

export function invitationSecret({ care, log }: OpenedCareLog, email: string): string {
  return care.sealer.blind('accept', log.state.id, email);
}

/** By the entry's hash, since after a restore another notice may have its number. */
export function objectionSecret({ care, log }: OpenedCareLog, notice: number, email: string): string {
  const leaf = Buffer.from(log.leaves[notice] ?? []).toString('base64');
  return care.sealer.blind('object', log.state.id, leaf, email);
}

/** The id and the address of the reader whose secret this is. */
export function holderOf(
  { log }: OpenedCareLog,
  secret: string,
  secretOf: (email: string) => string,
): { reader: string; email: string } | undefined {
  return [...log.state.readers]
    .map(([reader, { email }]) => ({ reader, email }))
    .find(({ email }) => equalBytes(utf8(secretOf(email)), utf8(secret)));
}

/** Null if the relay has not been told its address. */
export function linkTo({ care: { options } }: OpenedCareLog, link: FamilyLink): string | null {
  return options.publicUrl && familyUrl(options.publicUrl, link);
}
