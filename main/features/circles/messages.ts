/** A circle's messages, as the organisation sees them. */
import type { MessageView } from '../../../shared/circles/views.ts';
import { isUnverified, messagesIn } from '../../../shared/client/messages.ts';
import type { Statement } from '../../../shared/statement/statement.ts';
import type { Time } from '../../../shared/time.ts';
import { who, type Place } from './place.ts';
import type { CircleServices } from './services.ts';

const SHOWN = 200;

/** When the person's consent to messages ends, or 0 if there is none. */
export function readsUntil({ records }: CircleServices, person: string): Time {
  const consent = records.get('consent', person);
  return consent && !consent.withdrawn && consent.scope.includes('messages') ? consent.expires : 0;
}

export const mayUseMessages = (place: Place): boolean =>
  place.membership === 'member' && place.now < readsUntil(place.services, place.person.id);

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

/** The person's own messages that nobody here has read, and that the organisation has no consent to read. */
export function unreadable(place: Place): Statement[] {
  const { services, person, signals, membership } = place;
  const written = signals.filter(({ body }) => body.kind === 'message' && body.by === null);
  if (written.length === 0 || membership !== 'member' || mayUseMessages(place)) return [];
  const until = services.records.get('read', person.id)?.until ?? 0;
  return written.filter(({ time }) => time > until).sort((a, b) => a.time - b.time);
}

export function unreadIn(place: Place): number {
  const { services, person, signals } = place;
  if (signals.length === 0 || !mayUseMessages(place)) return 0;
  const until = services.records.get('read', person.id)?.until ?? 0;
  return signals.filter(
    ({ body, time }) => body.kind === 'message' && body.by !== services.organisation.id && time > until,
  ).length;
}
