/** Turning countersigning off takes two administrators, wherever there are two. The main console has the last word. */
import type { CountersignView } from '../../shared/ipc/staff-views.ts';
import { DAY, lapse, type Time } from '../../shared/time.ts';
import { colleagues, isSamePerson, type Named } from '../consoles/colleagues.ts';
import { policyOf, putPolicy } from '../consoles/policy.ts';
import type { RecordChange } from '../consoles/record-kinds.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { countsFrom, recentChanges } from './recent-changes.ts';
import { workerRows } from './worker-row.ts';

/** Long enough for two people who work different shifts. */
const LIFE = 3 * DAY;

interface Request {
  id: string;
  by: Named;
  until: Time;
  agreedBy: Named | null;
}

/** One who is paused by a restore has not left. */
function administrators(workspace: Workspace): Named[] {
  const paused = workerRows(workspace.vault.db).filter(({ state }) => state === 'paused');
  return [...colleagues(workspace), ...paused].filter(({ role }) => role === 'administrator');
}

export const hasSay = (workspace: Workspace, who: Named): boolean =>
  administrators(workspace).some(({ id }) => id === who.id) && countsFrom(workspace, who) === 0;

export function wayToTurnOff(workspace: Workspace, asker: Named): CountersignView['turningOff'] {
  const others = administrators(workspace).filter((one) => !isSamePerson(one, asker));
  const departures = recentChanges(workspace).filter(
    ({ what, who }) => what === 'left' && !isSamePerson(who, asker),
  );
  const forOthers =
    others.length > 0
      ? Math.min(...others.map((one) => countsFrom(workspace, one)))
      : Math.max(0, ...departures.map(({ until }) => until));
  const until = Math.max(countsFrom(workspace, asker), forOthers);
  if (until > 0) return { how: 'wait', until };
  if (others.length === 0) return { how: 'alone' };
  const names = others.filter((one) => hasSay(workspace, one)).map(({ name }) => name);
  return { how: 'together', others: [...new Set(names)] };
}

export function openRequest(workspace: Workspace): Request | null {
  const { records, client } = workspace;
  const found = records
    .list('countersign-request')
    .filter(({ value }) => client.time.isFresh(value.at, LIFE) && hasSay(workspace, value.by))
    .sort((a, b) => a.id.localeCompare(b.id, 'en'))[0];
  if (!found || !policyOf(workspace).countersign) return null;
  const { id, value } = found;
  const second = records.get('countersign-agreement', id)?.by;
  const isAgreed = second !== undefined && !isSamePerson(second, value.by) && hasSay(workspace, second);
  return { id, by: value.by, until: lapse(value.at, LIFE), agreedBy: isAgreed ? second : null };
}

/** Call it inside `client.commit`. */
export function dropRequests({ records }: Workspace): void {
  const kinds = ['countersign-request', 'countersign-agreement'] as const;
  records.put(
    ...kinds.flatMap((kind) => records.list(kind).map(({ id }): RecordChange => ({ kind, id, value: null }))),
  );
}

/** On the main console, carries out a request that was agreed to, or logs that it lapsed. */
export function settleRequest(workspace: Workspace): void {
  const { siblings, records, client, audit } = workspace;
  const [asked] = records.list('countersign-request');
  if (!asked || !siblings.isMain) return;
  const request = openRequest(workspace);
  if (request && !request.agreedBy) return;
  client.commit(() => {
    dropRequests(workspace);
    const about = { person: null, details: { name: (request ?? asked.value).by.name } };
    if (request) {
      putPolicy(
        workspace,
        { countersign: false },
        { action: 'policy.countersign-off-by-two', worker: request.agreedBy, ...about },
      );
    } else {
      audit.append({ action: 'policy.countersign-lapsed', worker: null, ...about });
    }
  });
}

export function isAskedToAgree(workspace: Workspace, viewer: Named): boolean {
  const request = openRequest(workspace);
  return request !== null && request.agreedBy === null && !isSamePerson(request.by, viewer);
}
