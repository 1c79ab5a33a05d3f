import type { TodayItem } from '../../../shared/today/views.ts';

/** A rank, then a time within it: the nearest deadline or the longest wait first, but the newest beacon. */
function urgency(item: TodayItem): [number, number] {
  switch (item.type) {
    case 'beacon':
      return [0, -item.sentAt];
    case 'duress':
    case 'help':
      return [0, -item.time];
    case 'staff':
      return [item.about === 'duress' || item.about === 'call' ? 0 : 5, -item.time];
    case 'proposal':
      return [2, item.until];
    case 'case':
      return item.deadline === null ? [6, item.since] : [item.voted ? 4 : 1, item.deadline];
    case 'unsent':
      return [item.state === 'stale' ? 2 : 7, item.signedAt];
    case 'recovery':
      return [3, item.since];
    case 'invitation':
      return [3, item.expires];
    case 'news':
      if (item.about === 'joined' || item.about === 'removed') return [7, item.time];
      return [item.about === 'erased' || item.about === 'removed-you' ? 3 : 5, item.time];
    case 'unreadable':
    case 'lockout':
      return [3, item.time];
    case 'undoable':
      return [5, item.until];
    case 'notice':
      return [5, item.time];
  }
}

export function byUrgency(a: TodayItem, b: TodayItem): number {
  const first = urgency(a);
  const second = urgency(b);
  return first[0] - second[0] || first[1] - second[1];
}
