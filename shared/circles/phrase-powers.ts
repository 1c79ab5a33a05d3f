/** What the recovery key can do, and how it is replaced. */
import type { Address } from '../identity/address.ts';
import type { Statement } from '../statement/statement.ts';
import { lapse, type Time } from '../time.ts';
import { beginEra, caseStart, suspend } from './levels.ts';
import { PHRASE_WAIT } from './limits.ts';
import { voidRosterChanges } from './roster.ts';
import { record, type Cause, type Circle, type Outcome, type EnrolledPhone } from './state.ts';

const isUndoable = ({ undoUntil }: EnrolledPhone, time: Time): boolean =>
  undoUntil !== null && time < undoUntil;

/** The latest enrolment that can still be undone. */
export function undoable(circle: Circle, time: Time): EnrolledPhone | undefined {
  return [...circle.earlier, circle.phone].findLast((phone) => isUndoable(phone, time));
}

function undo(circle: Circle, cause: Cause): boolean {
  const phones = [...circle.earlier, circle.phone];
  const first = phones.findIndex((phone) => isUndoable(phone, cause.time));
  const before = phones[first - 1];
  if (!before) return false;

  const undone = phones.slice(first);
  const keys = new Set(undone.map((phone) => phone.address.key));
  for (const key of keys) {
    if (!circle.refused.has(key)) circle.refused.set(key, { time: cause.time, by: 'suspension' });
  }
  circle.phone = before;
  circle.earlier = phones.slice(0, first - 1);
  circle.undone.push(...undone);
  circle.ownedOnly = true;
  circle.phraseAsked = null;
  voidRosterChanges(circle, keys, cause);
  return true;
}

export function halt(circle: Circle, cause: Cause): Outcome {
  const undone = undo(circle, cause);
  if (!undone && circle.level !== 'rotating') return 'no-effect';
  circle.caseSince = caseStart(circle, cause.time);
  beginEra(circle, cause.id);
  suspend(circle, undone ? 'undone' : 'halted', cause);
  return 'counted';
}

export function dropRecovery(circle: Circle, until: Time): void {
  if (circle.recovery) circle.formerRecoveries.push({ address: circle.recovery, until });
  circle.recovery = null;
}

export function setRecovery(circle: Circle, recovery: Address, cause: Cause): void {
  dropRecovery(circle, cause.time);
  circle.recovery = recovery;
  circle.phraseSpent = false;
  circle.phraseAsked = null;
  record(circle, 'phrase-replaced', cause);
}

export function replacePhrase(circle: Circle, statement: Statement<'phrase-replace'>): Outcome {
  const { proof, recovery } = statement.body;
  const entitled = circle.phraseSpent || (proof !== null && proof.key === circle.recovery?.key);
  if (!entitled || undoable(circle, statement.time)) return 'not-allowed';
  setRecovery(circle, recovery, statement);
  return 'counted';
}

export function askForPhrase(circle: Circle, statement: Statement<'phrase-ask'>): Outcome {
  const { id, body, time } = statement;
  if (undoable(circle, time)) return 'not-allowed';
  circle.phraseAsked = { id, recovery: body.recovery, time };
  record(circle, 'phrase-asked', statement);
  return 'counted';
}

export function cancelPhrase(circle: Circle, cause: Cause): Outcome {
  if (!circle.phraseAsked) return 'no-effect';
  circle.phraseAsked = null;
  record(circle, 'phrase-cancelled', cause);
  return 'counted';
}

/** The seven days must all be at `normal`: a flag starts them again. */
export function phraseReplacedAt({ phraseAsked, level, levelSince }: Circle): Time | null {
  if (!phraseAsked || level !== 'normal') return null;
  return lapse(Math.max(phraseAsked.time, levelSince ?? 0), PHRASE_WAIT);
}
