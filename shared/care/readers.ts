/** Family readers are the safeguard, so a caregiver alone can only give notice of removing or redirecting one. */
import { StewardError } from '../errors.ts';
import { DAY, lapse, type Time } from '../time.ts';
import type { CareState, Notice, EntryPosition } from './state.ts';

export const MAX_READERS = 12;
export const NOTICE_PERIOD = 7 * DAY;

/** Of a reader who has not accepted. `unmailed`: their address had had too many invitations that day. */
export const INVITATION_STATES = ['mailed', 'unmailed', 'declined'] as const;
export type InvitationState = (typeof INVITATION_STATES)[number];

export function readerWith({ readers }: CareState, email: string): string | undefined {
  return [...readers].find(([, reader]) => reader.email === email)?.[0];
}

export function addReader(
  state: CareState,
  id: string,
  reader: { name: string; email: string },
  { index }: EntryPosition,
): void {
  if (state.readers.has(id) || readerWith(state, reader.email)) throw new StewardError('already-reader');
  if (state.readers.size >= MAX_READERS) throw new StewardError('too-large');
  state.readers.set(id, { name: reader.name, email: reader.email, since: index });
}

export function giveNotice(
  state: CareState,
  reader: string,
  email: string | null,
  { index, time }: EntryPosition,
): void {
  const pending = [...state.notices.values()].some((notice) => notice.reader === reader);
  if (!state.readers.has(reader) || pending) throw new StewardError('no-longer-possible');
  if (email !== null && readerWith(state, email)) throw new StewardError('already-reader');
  state.notices.set(index, { reader, email, time });
}

export function removeReader(state: CareState, id: string): void {
  if (!state.readers.delete(id)) throw new StewardError('no-longer-possible');
  for (const [index, { reader }] of state.notices) if (reader === id) state.notices.delete(index);
}

/** A caregiver who reads under their own address is nobody else's safeguard. */
function isIndependent(state: CareState, id: string): boolean {
  const email = state.readers.get(id)?.email;
  return (
    email !== undefined && ![...state.caregivers.values()].some((caregiver) => caregiver.emails.has(email))
  );
}

export function mayConsent(state: CareState, { reader }: Notice, by: string): boolean {
  const since = (id: string): number => state.readers.get(id)?.since ?? NaN;
  return by === reader || (isIndependent(state, by) && since(by) < since(reader));
}

/**
 * The earliest time at which silence carries a notice out. Null for the last reader, whose silence never does.
 * `unaccepted` has the addresses that the relay knows to be no safeguard yet, and that cannot stand in for one who is.
 */
export function elapsesAt(
  state: CareState,
  { reader, time }: Notice,
  unaccepted: Pick<Set<string>, 'has'> = new Set(),
): Time | null {
  const follows = (id: string): boolean => !unaccepted.has(state.readers.get(id)?.email ?? '');
  const others = [...state.readers.keys()].some(
    (id) => id !== reader && isIndependent(state, id) && (follows(id) || !follows(reader)),
  );
  return others ? lapse(time, NOTICE_PERIOD) : null;
}

export function noticeAt(state: CareState, index: number): Notice {
  const notice = state.notices.get(index);
  if (!notice) throw new StewardError('no-longer-possible');
  return notice;
}

function carryOut(state: CareState, index: number, byThemselves: boolean, position: EntryPosition): void {
  const { reader: id, email } = noticeAt(state, index);
  const reader = state.readers.get(id);
  if (!reader || email === null || readerWith(state, email)) {
    // An address that has become a reader meanwhile needs no second place.
    removeReader(state, id);
    return;
  }
  // Or a caregiver could redirect the earliest reader to an address of their own, and consent for all the others.
  state.readers.set(id, { ...reader, email, since: byThemselves ? reader.since : position.index });
  state.notices.delete(index);
}

/** Any reader can object. */
export function answerNotice(
  state: CareState,
  index: number,
  by: string,
  answer: 'consent' | 'object',
  position: EntryPosition,
): void {
  const notice = noticeAt(state, index);
  if (answer === 'object') state.notices.delete(index);
  else if (mayConsent(state, notice, by)) carryOut(state, index, by === notice.reader, position);
  else throw new StewardError('not-allowed');
}

export function elapseNotice(state: CareState, index: number, position: EntryPosition): void {
  if (position.time < (elapsesAt(state, noticeAt(state, index)) ?? Infinity))
    throw new StewardError('not-allowed');
  carryOut(state, index, false, position);
}
