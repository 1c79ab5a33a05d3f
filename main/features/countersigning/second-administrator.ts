/** Turning countersigning off takes two administrators, wherever there are two. The main console has the last word. */
import type { CountersignView } from '../../../shared/countersigning/views.ts';
import { DAY, lapse, type Time } from '../../../shared/time.ts';
import { colleagues, isSamePerson, type Named } from '../sync/colleagues.ts';
import { policyOf, putPolicy } from '../sync/policy.ts';
import type { RecordChange } from '../sync/record-kinds.ts';
import { workerRows } from '../workers/worker-row.ts';
import { countsFrom, recentChanges } from './recent-changes.ts';
import type { CountersignServices } from './services.ts';

/** Long enough for two people who work different shifts. */
const LIFE = 3 * DAY;

interface Request {
  id: string;
  by: Named;
  until: Time;
  agreedBy: Named | null;
}

/** One who is paused by a restore has not left. */
function administrators(services: CountersignServices): Named[] {
  const paused = workerRows(services.vault.db).filter(({ state }) => state === 'paused');
  return [...colleagues(services), ...paused].filter(({ role }) => role === 'administrator');
}

export const hasSay = (services: CountersignServices, who: Named): boolean =>
  administrators(services).some(({ id }) => id === who.id) && countsFrom(services, who) === 0;

export function wayToTurnOff(services: CountersignServices, asker: Named): CountersignView['turningOff'] {
  const others = administrators(services).filter((one) => !isSamePerson(one, asker));
  const departures = recentChanges(services).filter(
    ({ what, who }) => what === 'left' && !isSamePerson(who, asker),
  );
  const forOthers =
    others.length > 0
      ? Math.min(...others.map((one) => countsFrom(services, one)))
      : Math.max(0, ...departures.map(({ until }) => until));
  const until = Math.max(countsFrom(services, asker), forOthers);
  if (until > 0) return { how: 'wait', until };
  if (others.length === 0) return { how: 'alone' };
  const names = others.filter((one) => hasSay(services, one)).map(({ name }) => name);
  return { how: 'together', others: [...new Set(names)] };
}

export function openRequest(services: CountersignServices): Request | null {
  const { records, client } = services;
  const found = records
    .list('countersign-request')
    .filter(({ value }) => client.time.isFresh(value.at, LIFE) && hasSay(services, value.by))
    .sort((a, b) => a.id.localeCompare(b.id, 'en'))[0];
  if (!found || !policyOf(services).countersign) return null;
  const { id, value } = found;
  const second = records.get('countersign-agreement', id)?.by;
  const isAgreed = second !== undefined && !isSamePerson(second, value.by) && hasSay(services, second);
  return { id, by: value.by, until: lapse(value.at, LIFE), agreedBy: isAgreed ? second : null };
}

/** Call it inside `client.commit`. */
export function dropRequests({ records }: CountersignServices): void {
  const kinds = ['countersign-request', 'countersign-agreement'] as const;
  records.put(
    ...kinds.flatMap((kind) => records.list(kind).map(({ id }): RecordChange => ({ kind, id, value: null }))),
  );
}

/** On the main console, carries out a request that was agreed to, or logs that it lapsed. */
export function settleRequest(services: CountersignServices): void {
  const { siblings, records, client, audit } = services;
  const [asked] = records.list('countersign-request');
  if (!asked || !siblings.isMain) return;
  const request = openRequest(services);
  if (request && !request.agreedBy) return;
  client.commit(() => {
    dropRequests(services);
    const about = { person: null, details: { name: (request ?? asked.value).by.name } };
    if (request) {
      putPolicy(
        services,
        { countersign: false },
        { action: 'policy.countersign-off-by-two', worker: request.agreedBy, ...about },
      );
    } else {
      audit.append({ action: 'policy.countersign-lapsed', worker: null, ...about });
    }
  });
}

export function isAskedToAgree(services: CountersignServices, viewer: Named): boolean {
  const request = openRequest(services);
  return request !== null && request.agreedBy === null && !isSamePerson(request.by, viewer);
}
