/** A rule for new answers only. Stored ones replay by `mayConsent`, which must not change. */
import { mayConsent } from './readers.ts';
import type { CareState, Notice } from './state.ts';

/** Most mail servers deliver `nell+cousin@…` to `nell@…`. */
const mailbox = (email: string): string => email.toLowerCase().replace(/\+[^@]*@/, '@');

/** As `mayConsent`, but a caregiver's own mailbox under another name cannot agree for someone else. */
export function mayConsentNow(state: CareState, notice: Notice, by: string): boolean {
  const own = mailbox(state.readers.get(by)?.email ?? '');
  const isAlias = [...state.caregivers.values()].some(({ emails }) =>
    [...emails].some((email) => mailbox(email) === own),
  );
  return mayConsent(state, notice, by) && (by === notice.reader || !isAlias);
}
