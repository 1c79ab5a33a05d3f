/** The part of the catalogue that the phone page needs. Its build takes this in place of `index.ts`, to stay small. */
import { auditActions } from './audit-actions.ts';
import { cases } from './case.ts';
import { errors } from './errors.ts';
import { general } from './general.ts';
import { groups } from './groups.ts';
import { phone } from './phone.ts';
import { recovery } from './recovery.ts';
import { roster } from './roster.ts';

export const en = {
  ...general,
  ...errors,
  ...auditActions,
  ...cases,
  ...recovery,
  ...roster,
  ...phone,
  ...groups,
  'error.relay-unreachable': 'There is no signal. Try again in a moment.',
  'crash.body': 'It may need a signal. Try again, or open this page afresh.',
  'error.internal': 'Something went wrong. Try again.',
  'error.not-allowed': 'That cannot be done now.',
  'error.clock-differs': 'That took too long, and was not sent. Try again.',
  'error.disk-full': 'This phone is out of space. Free some, then try again.',
  'error.weak-pin': 'Use 4 to 6 digits that are not all the same or in a row.',
  'error.wrong-pin': 'Try again.',
  'error.already-member': 'You are already in this circle, or it is your own.',
  'error.invitation-other-relay': 'This is for a Circle page at another address. Open their link there.',
} as const;
