/** A circle's messages, as the organisation sees them. */
import { messagesIn, type Message } from '../../shared/client/messages.ts';
import type { MessageView } from '../../shared/ipc/staff-views.ts';
import { HOUR } from '../../shared/time.ts';
import { allows } from './consent.ts';
import { who, type Place } from './place.ts';

const SHOWN = 200;
/** A phone is flagged some time after it is taken. */
const DOUBT_BEFORE_A_FLAG = HOUR;

export const mayUseMessages = (place: Place): boolean =>
  place.membership === 'member' && allows(place, 'messages');

export function isUnverified({ circle }: Place, { unverified, by, time }: Message): boolean {
  if (unverified || by !== null || !circle || circle.level === 'normal') return unverified;
  const flaggedAt = circle.events.findLast(({ type }) => type === 'flagged' || type === 'undone')?.time;
  return time >= (flaggedAt ?? circle.levelSince ?? 0) - DOUBT_BEFORE_A_FLAG;
}

export function messageViews(place: Place): MessageView[] {
  const { replica, person } = place;
  return messagesIn(replica)
    .slice(-SHOWN)
    .map((message) => {
      const { id, by, text, time, help } = message;
      const { name: from, ours } = by === null ? { name: person.name, ours: false } : who(place, by);
      const heldBack = replica.notes.heldBack.includes(id);
      return { id, from, ours, text, time, help, unverified: isUnverified(place, message), heldBack };
    });
}

export function unreadIn(place: Place): number {
  const { workspace, person, signals } = place;
  if (signals.length === 0 || !mayUseMessages(place)) return 0;
  const until = workspace.records.get('read', person.id)?.until ?? 0;
  return signals.filter(
    ({ body, time }) => body.kind === 'message' && body.by !== workspace.organisation.id && time > until,
  ).length;
}
