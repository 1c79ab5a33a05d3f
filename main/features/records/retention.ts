/** Erasing what has been kept for as long as it may be. Rows are overwritten, and the write-ahead log is emptied. */
import { INVITATION_LIFE } from '../../../shared/circles/limits.ts';
import type { Statement } from '../../../shared/statement/statement.ts';
import { DAY, type Time } from '../../../shared/time.ts';
import { eraseEntriesAbout, eraseEntriesBefore } from '../../core/audit/erasure.ts';
import { statement } from '../../core/vault/statements.ts';
import type { Worker } from '../../core/worker.ts';
import { isClosed } from '../alerts/staff-alerts.ts';
import { placeIn, type Place } from '../circles/place.ts';
import type { CircleServices } from '../circles/services.ts';
import { policyOf } from '../sync/policy.ts';

const isHeld = ({ services, person }: Place): boolean => services.records.get('hold', person.id) !== null;

/** By what is true, whoever is at the screen: leaving under duress must erase nothing. */
export function truePlaces(services: CircleServices): Place[] {
  const circles = services.client.replicas().filter(({ notes }) => notes.role === 'member');
  return circles.map((replica) => placeIn(services, replica, replica.truth));
}

/** Null while the organisation is in the circle, or still has something to send to it. */
export function endedAt({ membership, seat, statements, services, person }: Place): Time | null {
  const { client, organisation } = services;
  if (membership !== 'ended' || statements.length === 0) return null;
  const unsent = client.store.signings(person.id).some(({ state }) => state === 'saved' || state === 'dated');
  if (unsent) return null;
  const lastOurs = (kind: string): Time =>
    Math.max(
      0,
      ...statements
        .filter(({ body }) => body.kind === kind && body.by === organisation.id)
        .map(({ time }) => time),
    );
  const left = lastOurs('leave');
  const accepted = lastOurs('accept');
  if (left > accepted) return left;
  return seat?.removal && seat.joinedAt >= accepted ? seat.removal.until : accepted + INVITATION_LIFE;
}

export function erasesAt(place: Place): Time | null {
  const ended = endedAt(place);
  if (ended === null) return null;
  const days = policyOf(place.services).retention.people;
  return days === null || isHeld(place) ? null : ended + days * DAY;
}

/** Everything about one person, on every console. Call `vault.files.scrub` afterwards. */
export function erasePerson({ services, person: { id } }: Place, worker: Worker | null): void {
  const { client, vault, audit, records } = services;
  client.commit(() => {
    statement(vault.db, 'DELETE FROM records WHERE circle = ?').run(id);
    statement(vault.db, 'DELETE FROM circles WHERE id = ?').run(id);
    statement(vault.db, 'DELETE FROM parcels WHERE instr(json, ?) > 0').run(id);
    client.forget(id);
    eraseEntriesAbout(vault, audit, id);
    if (!records.get('erased', id)) records.put({ kind: 'erased', id, value: {} });
    audit.append({ action: 'records.erased', worker, person: null, details: {} });
  });
}

/** Messages and locations: those past their time, and all of them once consent is withdrawn. Returns whether any went. */
function thin(place: Place, before: Time, withdrawn: boolean): boolean {
  const { services, person, replica, signals } = place;
  const { client, records, audit } = services;
  const isDue = ({ id, body: { kind }, time }: Statement): boolean => {
    if (['message', 'message-receipt', 'screen-viewed'].includes(kind)) return withdrawn || time < before;
    // A call for help stays until someone has dealt with it.
    return (
      ['beacon', 'help', 'duress'].includes(kind) && (withdrawn || (time < before && isClosed(services, id)))
    );
  };
  const due = signals.filter(isDue).map(({ id }) => id);
  const noted = withdrawn ? [...records.list('safe-contact', person.id)] : [];
  if (due.length + noted.length === 0) return false;
  client.commit(() => {
    replica.drop(due);
    if (withdrawn) records.erase('safe-contact', person.id);
    const closed = { holder: null, from: null, note: '', closed: true };
    const handed = due.filter((id) => records.get('handling', id)?.note);
    records.put(...handed.map((id) => ({ kind: 'handling' as const, id, circle: person.id, value: closed })));
    audit.append({ action: 'records.thinned', worker: null, person, details: { count: due.length } });
  });
  return true;
}

/** Call it only while the clock is trusted and all mail is in, since a hold may be among it. */
export function sweep(services: CircleServices): void {
  const { client, records, vault, audit } = services;
  const now = client.time.now();
  const { signals, log } = policyOf(services).retention;
  const ago = (days: number | null): Time => (days === null ? -Infinity : now - days * DAY);
  const held = records.list('hold').map(({ id }) => id);
  const erasedElsewhere = new Set(records.list('erased').map(({ id }) => id));
  const withdrawn = new Set(records.list('consent').flatMap(({ id, value }) => (value.withdrawn ? id : [])));
  let erased = false;
  for (const place of truePlaces(services).filter(({ person }) => !held.includes(person.id))) {
    const asked = erasedElsewhere.has(place.person.id) && endedAt(place) !== null;
    const isDue = asked || (erasesAt(place) ?? Infinity) <= now;
    if (isDue) erasePerson(place, null);
    if (isDue || thin(place, ago(signals), withdrawn.has(place.person.id))) erased = true;
  }
  // By whole days, or each erasure's own entry would call for another a minute later.
  if (log !== null && eraseEntriesBefore(vault, audit, ago(log) - (now % DAY), held) > 0) erased = true;
  if (erased) vault.files?.scrub();
}
