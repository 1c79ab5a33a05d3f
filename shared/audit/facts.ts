import { EVENT_TYPES } from '../circles/events.ts';

/** What a worker can sign for the organisation. */
export const SIGNED_KINDS = [
  'accept',
  'leave',
  'welcome',
  'concern',
  'clear',
  'rotate',
  'vouch',
  'object',
  'confirmed-in-person',
] as const;
export type SignedKind = (typeof SIGNED_KINDS)[number];

const prefixed = <P extends string, N extends string>(prefix: P, names: readonly N[]): `${P}.${N}`[] =>
  names.map((name) => `${prefix}.${name}` as const);

/** The audit log's actions, under the filters that the screen offers. Each has a sentence in the catalogue. */
export const AUDIT_GROUPS = {
  signing: [
    ...prefixed('signed', SIGNED_KINDS), // `signed.vouch` has details.how: in-person or separate-channel
    ...prefixed('outbox', ['sent', 'stale', 'discarded']), // details.kind: a SignedKind
    ...prefixed('proposal', ['made', 'dropped']), // details.kind too
  ],
  circles: [
    ...prefixed('circle', EVENT_TYPES), // details.member: a name, where the event has a member
    ...prefixed('recovery', ['started', 'code-refused']),
    'message.sent' as const,
  ],
  alerts: [
    ...prefixed('alert', ['beacon', 'help', 'duress', 'lockout', 'acknowledged', 'taken', 'handed-over']),
    ...prefixed('alert', ['erased', 'reopened', 'unreadable', 'invited']),
    ...prefixed('colleague', ['called', 'taken', 'handed-over', 'acknowledged']),
    'duress.ended' as const, // details.name: the worker; details.since
  ],
  // In these, details.name is the worker to whom it was done.
  staff: [
    ...prefixed('staff', ['signed-in', 'sign-in-failed', 'pin-failed', 'hid', 'unlocked', 'signed-out']),
    ...prefixed('staff', ['locked', 'locked-out', 'invited', 'joined', 'role-changed', 'reset']),
    ...prefixed('staff', ['readmitted', 'removed']),
    ...prefixed('account', ['pins', 'passphrase', 'factor', 'contacts']),
  ],
  records: [
    ...prefixed('consent', ['recorded', 'withdrawn']),
    ...prefixed('records', [
      'safe-contact',
      'retention',
      'held',
      'released',
      'exported',
      'erased',
      'thinned',
    ]),
    ...prefixed('backup', ['made', 'failed', 'scheduled', 'restored', 'kit-made', 'kit-used']),
  ],
  issuer: [
    ...prefixed('desk', ['opened', 'issued', 'declined', 'withdrew']), // details.name: the issuer or the applicant
    ...prefixed('support', ['checked', 'attested', 'objected', 'closed']),
  ],
  organisation: [
    ...prefixed('console', ['invited', 'approved', 'revoked', 'lost-revoked', 'keys-replaced']), // details.name: the console
    ...prefixed('policy', ['countersign-on', 'countersign-off', 'desk', 'groups-on', 'groups-off']),
    ...prefixed('policy', ['countersign-asked', 'countersign-agreed', 'countersign-cancelled']),
    ...prefixed('policy', ['countersign-lapsed', 'countersign-off-by-two']),
    ...prefixed('policy', ['display-hidden', 'display-shown']),
    'vault.rekeyed' as const,
    'workspace.created' as const, // details.name: the organisation
    ...prefixed('badge', ['applied', 'received', 'installed', 'withdrawn']), // details.name: the issuer
    ...prefixed('issuer', ['pinned', 'unpinned']), // details.name: the issuer
    ...prefixed('relay', ['saved', 'changed', 'lost', 'regained']),
    'clock.confirmed' as const,
    ...prefixed('log', ['verified', 'exported', 'erased']),
  ],
};

export type AuditGroup = keyof typeof AUDIT_GROUPS;
export type AuditAction = (typeof AUDIT_GROUPS)[AuditGroup][number];

/** What happened, as the code that did it reports it. The log adds a version, the time and a salt. */
export interface AuditFact {
  action: AuditAction;
  /** The worker who did it, or null for what arrived or followed by itself. */
  worker: { id: string; name: string } | null;
  /** The person whose circle it concerns. */
  person: { id: string; name: string } | null;
  details: Record<string, string | number | boolean>;
}
