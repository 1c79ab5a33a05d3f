/** A circle's messages, as the organisation sees them. */
import { isUnverified, messagesIn } from '../../shared/client/messages.ts';
import type { MessageView } from '../../shared/ipc/staff-views.ts';
import { allows } from './consent.ts';
import { who, type Place } from './place.ts';

const SHOWN = 200;

export const mayUseMessages = (place: Place): boolean =>
  place.membership === 'member' && allows(place, 'messages');

export function messageViews(place: Place): MessageView[] {
  const { replica, person } = place;
  return messagesIn(replica)
    .slice(-SHOWN)
    .map((message) => {
      const { id, by, text, time, help } = message;
      const { name: from, ours } = by === null ? { name: person.name, ours: false } : who(place, by);
      const heldBack = replica.notes.heldBack.includes(id);
      return { id, from, ours, text, time, help, unverified: isUnverified(place.circle, message), heldBack };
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
