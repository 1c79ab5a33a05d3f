/** An organisation's key log and badges. However many consoles it certifies, it is one voter. */
import { isPinned, type Outcome, type Pins } from '../circles/state.ts';
import type { Statement } from '../statement/statement.ts';
import { within, type Time } from '../time.ts';
import type { Address } from './address.ts';

export interface Badge {
  id: string;
  issuer: string;
  from: Time;
  expires: Time;
  withdrawn: boolean;
}

export interface Organisation {
  key: string;
  /** By key. */
  consoles: Map<string, Address>;
  badges: Badge[];
}

export function badgeState(
  badge: Badge,
  pins: Pins,
  time: Time,
): 'valid' | 'expired' | 'withdrawn' | 'unpinned' {
  if (badge.withdrawn) return 'withdrawn';
  if (!isPinned(pins, badge.issuer, time)) return 'unpinned';
  return within(badge.expires, 0, time) ? 'valid' : 'expired';
}

export function applyToOrganisation(organisation: Organisation, statement: Statement, pins: Pins): Outcome {
  const { id, body, time } = statement;
  // A console's own word that it is this organisation's. It matters only to the relay.
  if (body.kind === 'serves') return 'no-effect';
  const fromIssuer = body.kind === 'badge' || body.kind === 'withdraw';
  // A withdrawal holds whenever its issuer was pinned at all, so that no badge outlives it.
  const known = fromIssuer
    ? isPinned(pins, body.signer, body.kind === 'withdraw' ? 0 : time)
    : body.signer === organisation.key;
  if (!known) return 'stranger';

  switch (body.kind) {
    case 'badge':
      organisation.badges.push({
        id,
        issuer: body.signer,
        from: time,
        expires: body.expires,
        withdrawn: false,
      });
      return 'counted';
    case 'withdraw':
      for (const badge of organisation.badges) badge.withdrawn ||= badge.issuer === body.signer;
      return 'counted';
    case 'certify-console':
      organisation.consoles.set(body.console.key, body.console);
      return 'counted';
    case 'revoke-console':
      return organisation.consoles.delete(body.key) ? 'counted' : 'no-effect';
    case 'replace-key':
      organisation.key = body.key;
      return 'counted';
    default:
      return 'not-allowed';
  }
}
