/**
 * An episode runs from a worker's first use of their duress PIN until a contact, or the worker with their own PIN,
 * says that they are safe. Meanwhile their screens show what they signed as done. The audit log is on those screens,
 * so it hears of an episode only at its end.
 */
import { randomText } from '../../../shared/crypto/bytes.ts';
import { MAX_DURESS_CONTACTS, type DuressStep } from '../../../shared/staff/terms.ts';
import type { ColleagueView } from '../../../shared/staff/views.ts';
import type { Worker } from '../../core/worker.ts';
import type { AlertServices } from '../alerts/services.ts';
import { isClosed } from '../alerts/staff-alerts.ts';
import { colleagues, isSamePerson } from '../sync/colleagues.ts';
import type { RecordChange } from '../sync/record-kinds.ts';
import type { ListedRecord } from '../sync/shared-records.ts';
import { findWorker, putExtras, workerRows } from '../workers/worker-row.ts';

const MAX_STEPS = 500;

/** Those whom the worker chose, or else the administrators, or else everyone. */
export function duressContactsOf(services: AlertServices, worker: Worker): ColleagueView[] {
  const chosen = findWorker(services.vault.db, worker.id)?.contacts ?? [];
  const others = colleagues(services).filter((one) => one.role !== 'auditor' && !isSamePerson(one, worker));
  const choices = [
    others.filter(({ id }) => chosen.includes(id)),
    others.filter(({ role }) => role === 'administrator'),
  ];
  return (choices.find((list) => list.length > 0) ?? others).slice(0, MAX_DURESS_CONTACTS);
}

export function stepsOf({ records }: AlertServices, episode: string): ListedRecord<'duress-step'>[] {
  return records
    .list('duress-step')
    .filter(({ value }) => value.episode === episode)
    .sort((a, b) => a.id.localeCompare(b.id, 'en', { numeric: true }));
}

/** For every PIN that is accepted, and every screen under duress. The other consoles get an envelope either way. */
export function noteStep(services: AlertServices, worker: Worker, what: DuressStep, duress: boolean): void {
  const { client, records, siblings, vault } = services;
  const open = findWorker(vault.db, worker.id)?.episode;
  const isOwn = open !== undefined && records.get('staff-alert', open)?.worker?.id === worker.id;
  const episode = isOwn ? open : randomText();
  const time = services.now();
  const count = stepsOf(services, episode).length;
  const to = duressContactsOf(services, worker).map(({ id }) => id);
  const alert = {
    about: 'duress' as const,
    worker: { id: worker.id, name: worker.name },
    console: siblings.ownKey,
    time,
    to,
  };
  const changes: RecordChange[] = [
    { kind: 'duress-step', id: `${episode} ${Math.min(count, MAX_STEPS)}`, value: { episode, what, time } },
    // Each new use of the PIN is news, even while the last is still being dealt with.
    ...(isOwn && what !== 'unlocked' && what !== 'signed'
      ? []
      : [{ kind: 'staff-alert' as const, id: episode, value: alert }]),
  ];
  client.commit(() => {
    if (duress) records.put(...changes);
    else records.cover(...changes);
    putExtras(vault.db, worker.id, { episode: duress ? episode : open });
  });
}

/** Takes the pretence off this console's screens, and puts the log right. Call it inside `client.commit`. */
export function endEpisode(services: AlertServices, episode: string): void {
  const { vault, client, records, audit } = services;
  const alert = records.get('staff-alert', episode);
  const pretending = workerRows(vault.db).filter((row) => row.episode !== undefined);
  const since = stepsOf(services, episode)[0]?.value.time ?? alert?.time ?? 0;
  const ending = pretending.filter((row) => row.episode === episode);
  const proposals = records.list('proposal').filter(({ value }) => value.episode === episode);
  records.put(
    ...proposals.map(({ id, circle }): RecordChange => ({ kind: 'proposal', id, circle, value: null })),
  );
  // The record of screens is for the contacts, until they close the alert.
  if (isClosed(services, episode))
    for (const { id } of stepsOf(services, episode)) records.erase('duress-step', id);
  for (const { id } of ending) putExtras(vault.db, id, { episode: undefined, pretence: undefined });
  if (ending.length > 0) {
    const details = { name: alert?.worker?.name ?? '', since };
    audit.append({ action: 'duress.ended', worker: null, person: null, details });
  }
  if (ending.length < pretending.length) return;
  for (const replica of client.replicas()) {
    replica.dropDecoys();
    for (const signing of client.store.signings(replica.id))
      if (signing.duress) client.store.deleteSigning(signing.statement.id);
  }
}
