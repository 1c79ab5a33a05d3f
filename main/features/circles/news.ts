/** What has reached the organisation that is neither a case nor a call for help. */
import { openInvitation } from '../../../shared/client/invitations.ts';
import { newsIn } from '../../../shared/client/member-news.ts';
import { digest } from '../../../shared/crypto/bytes.ts';
import type { TodayItem } from '../../../shared/today/views.ts';
import { unreadable } from './messages.ts';
import { who, type Place } from './place.ts';

export type NewsItem = Extract<TodayItem, { type: 'news' | 'unreadable' | 'invitation' }>;

export function newsItems(place: Place): NewsItem[] {
  const { person, sight, services, replica } = place;
  const items = newsIn(sight).map(({ member, ...news }): NewsItem => ({
    type: 'news',
    ...news,
    person,
    member: member && who(place, member).name,
  }));
  const message = unreadable(place).at(-1);
  if (message) items.push({ type: 'unreadable', id: message.id, person, time: message.time });
  const invitation = openInvitation(services.client, replica);
  if (invitation) {
    const { text, expires } = invitation;
    items.push({ type: 'invitation', id: digest('steward/invited/v1', text), person, text, expires });
  }
  return items;
}
