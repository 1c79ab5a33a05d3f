/** Asking an issuer's desk for a badge, and taking its answer. */
import { memoParcel, type Memo } from '../../../shared/client/memo.ts';
import { errorCode, StewardError } from '../../../shared/errors.ts';
import type { Input } from '../../../shared/ipc/contract.ts';
import { deskAddress } from '../../../shared/issuer/address.ts';
import { fromDeskSchema, type ToDesk } from '../../../shared/issuer/memos.ts';
import { toWire } from '../../../shared/statement/statement.ts';
import { putSetting, setting } from '../../core/vault/settings.ts';
import type { Worker } from '../../core/worker.ts';
import { currentIssuers } from '../sync/pinned-issuers.ts';
import type { OrganisationServices } from './services.ts';
import { APPLICATION, ARRIVED_BADGE } from './settings.ts';
import { installBadge } from './trust.ts';

/** @throws `badge-unknown-issuer` or `console-not-certified`. */
export function apply(
  services: OrganisationServices,
  worker: Worker,
  { issuer, contact, about }: Input<'organisation.apply'>,
): void {
  const { client, vault, audit, organisation, siblings } = services;
  const pinned = currentIssuers(vault.db).find(({ key }) => key === issuer);
  if (!pinned) throw new StewardError('badge-unknown-issuer');
  if (!siblings.isCertified) throw new StewardError('console-not-certified');
  const log = client
    .replica(organisation.id)
    .truth.statements.filter(({ body }) => body.kind !== 'badge' && body.kind !== 'withdraw')
    .map(toWire);
  const { id, name } = organisation;
  const memo: ToDesk = {
    kind: 'application',
    organisation: id,
    name,
    contact,
    about,
    reply: client.address,
    log,
  };
  client.commit(() => {
    client.post([memoParcel(client.device.signing, deskAddress(issuer), memo)]);
    putSetting(vault.db, APPLICATION, { issuer: pinned.name, at: services.now(), declined: null });
    audit.append({ action: 'badge.applied', worker, person: null, details: { name: pinned.name } });
  });
}

/** A badge is put by, since checking it cannot be done inside a transaction. Returns whether there was an answer. */
export function takeAnswer({ vault: { db } }: OrganisationServices, { signer, body }: Memo): boolean {
  const memo = currentIssuers(db).some(({ key }) => key === signer)
    ? fromDeskSchema.safeParse(body).data
    : undefined;
  const application = setting(db, APPLICATION);
  if (memo?.kind === 'badge') putSetting(db, ARRIVED_BADGE, memo.text);
  if (memo?.kind === 'declined' && application)
    putSetting(db, APPLICATION, { ...application, declined: memo.reason });
  return memo !== undefined;
}

export async function installArrivedBadge(services: OrganisationServices): Promise<void> {
  const { vault } = services;
  const text = setting(vault.db, ARRIVED_BADGE);
  if (text === null) return;
  await installBadge(services, null, text).catch((error: unknown) => {
    if (!errorCode(error).startsWith('badge-')) throw error;
  });
  if (setting(vault.db, ARRIVED_BADGE) === text)
    vault.transaction(() => putSetting(vault.db, ARRIVED_BADGE, null));
}
