import type { CircleEvent, EventType } from '../../../shared/circles/events.ts';
import { isOurDoing, type Place } from './place.ts';

const NOTICES: readonly EventType[] = [
  'rotated',
  'halted',
  'undone',
  'restored-new-phone',
  'restored-same-phone',
  'phrase-asked',
];

export function isNotice(place: Place, event: CircleEvent): boolean {
  return NOTICES.includes(event.type) && !isOurDoing(place, event);
}
