/** Every way in which Steward refuses something. The catalogue has a sentence for each, under `error.<code>`. */
export const ERROR_CODES = [
  'bad-input',
  'too-large',
  'newer-version',
  'not-allowed',
  'not-found',
  'internal',
  // Storage
  'vault-exists',
  'vault-damaged',
  'disk-full',
  'file-unwritable',
  // Set-up and sign-in
  'stand-in-not-accepted',
  'weak-passphrase',
  'weak-pin',
  'wrong-passphrase',
  'wrong-code',
  'used-code',
  'code-clock-off', // details: seconds, positive when this computer is ahead of the authenticator
  'wrong-pin', // details: triesLeft
  'pin-blocked',
  'pin-not-given',
  'too-many-tries', // details: seconds to wait
  'duress-pin-close',
  'duress-pin-reversed',
  'needs-biometric',
  // Staff and consoles
  'wrong-sign-in',
  'no-security-key',
  'name-taken',
  'wrong-invitation',
  'nobody-signed-in',
  'not-yourself',
  'needs-colleague',
  'needs-second-administrator',
  'staff-changed-lately',
  'colleague-too-new',
  'main-console-only',
  'console-invitation-unreadable',
  'console-code-unknown',
  'console-not-certified',
  'unsent-signatures',
  'no-spare-key',
  'key-outdated',
  // Records and backups
  'no-consent',
  'legal-hold',
  'still-member',
  'kit-format',
  'kit-differs',
  'wrong-kit',
  'no-kit',
  'backup-unreadable',
  'backup-damaged',
  'close-to-restore',
  'file-unreadable',
  // The issuer's desk
  'issuer-key-unreadable',
  'support-code-unknown',
  'issuer-not-on-relay',
  // The relay
  'relay-address',
  'relay-insecure',
  'relay-unreachable',
  'relay-key-changed',
  'relay-has-circles',
  'mailbox-full',
  'rate-limited',
  'clock-differs',
  'checkpoint-conflict',
  // Badges
  'issuer-unreadable',
  'badge-unreadable',
  'badge-unknown-issuer',
  'badge-other-organisation',
  'badge-expired',
  'badge-withdrawn',
  // Circles
  'invitation-unreadable',
  'invitation-expired',
  'invitation-other-relay',
  'already-member',
  'ticket-unreadable',
  'phrase-length', // details: words
  'phrase-word', // details: position, from 1
  'phrase-checksum',
  'no-longer-possible',
  'request-code-format',
  'request-code-unknown',
  'drill-unreadable', // details: reason
  // The phone
  'weak-spoken',
  'wrong-spoken',
  'wrong-card',
  'circle-full', // details: most
  'invitation-limit', // details: most
  'invitations-paused', // details: hours
  // Event groups
  'groups-off',
  'group-link-unreadable',
  'group-gone',
  'group-full',
  'group-not-ready',
  'group-no-share',
  'number-unreadable',
  'number-used',
  'wrong-sms-code',
  'too-many-codes',
  'sms-refused',
  // Care
  'account-exists',
  'computer-unknown',
  'session-ended',
  'needs-second-factor',
  'needs-reason',
  'care-clash',
  'care-ended',
  'zone-ambiguous',
  'already-caregiver',
  'last-caregiver',
  'already-reader',
  'tablet-code-spent',
  'link-spent',
  'invitation-withdrawn',
  'notice-ended',
  'email-unreadable',
  'key-refused',
  'key-cancelled',
  'biometric-refused',
  'wrong-recovery-code',
  'wrong-account',
  'last-factor',
  'same-passphrase',
  'same-address',
  'passphrase-outdated',
  'not-account-passphrase',
  'change-unconfirmed',
  'relay-outdated',
  'not-care-backup',
  'wrong-backup-secret',
  'no-public-address',
  'other-relay-there',
  'mail-refused',
  'pages-missing',
  'care-other-relay',
  'picture-unreadable',
  'picture-missing',
] as const;

export type ErrorCode = (typeof ERROR_CODES)[number];

/** Figures for the message. Never a name, an address or a key. */
export type ErrorDetails = Readonly<Record<string, string | number>>;

export class StewardError extends Error {
  readonly code: ErrorCode;
  readonly details: ErrorDetails;

  constructor(code: ErrorCode, details: ErrorDetails = {}) {
    super(code);
    this.name = 'StewardError';
    this.code = code;
    this.details = details;
  }
}

export function errorCode(error: unknown): ErrorCode {
  return error instanceof StewardError ? error.code : 'internal';
}

/** The relay gave no answer to the matter itself, so it is worth asking again. */
export const isOutage = (error: unknown): boolean =>
  ['relay-unreachable', 'rate-limited'].includes(errorCode(error));

/** Null if the relay refuses, since it would answer the same again. Any other failure is thrown. */
export function unlessRefused<T>(asked: Promise<T>): Promise<T | null> {
  return asked.catch((error: unknown) => {
    if (['not-allowed', 'too-large', 'bad-input'].includes(errorCode(error))) return null;
    throw error;
  });
}
