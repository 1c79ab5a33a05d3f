/** Whose badges this console counts, and its own badge. */
import { StewardError } from '../../../shared/errors.ts';
import { readBadge, type Issuer } from '../../../shared/identity/badge.ts';
import { badgeState } from '../../../shared/identity/organisation.ts';
import type { OrganisationView } from '../../../shared/organisation/views.ts';
import { putSetting, setting } from '../../core/vault/settings.ts';
import type { Worker } from '../../core/worker.ts';
import type { CircleServices } from '../circles/services.ts';
import { currentIssuers, issuerName } from '../sync/pinned-issuers.ts';
import type { OrganisationServices } from './services.ts';
import { APPLICATION, BADGE_NAMES } from './settings.ts';

const MAX_ISSUERS = 100;

/** @throws `too-large`. */
export async function setPinned(
  services: OrganisationServices,
  worker: Worker,
  issuer: Issuer,
  pinned: boolean,
): Promise<void> {
  const { client, audit, vault } = services;
  const current = currentIssuers(vault.db);
  if (current.some(({ key }) => key === issuer.key) === pinned) return;
  if (pinned && current.length >= MAX_ISSUERS) throw new StewardError('too-large');
  client.commit(() => {
    services.records.put({
      kind: 'issuer',
      id: issuer.key,
      value: { name: issuer.name, until: pinned ? null : services.now() },
    });
    audit.append({
      action: pinned ? 'issuer.pinned' : 'issuer.unpinned',
      worker,
      person: null,
      details: { ...issuer },
    });
    client.recountAll();
  });
  await services.builtIn?.relay.pinIssuers();
}

/** No worker means that it came from the issuer's desk. @throws one of the `badge-` codes, or `clock-differs` for a badge that is dated in the future. */
export async function installBadge(
  services: OrganisationServices,
  worker: Worker | null,
  text: string,
): Promise<void> {
  const { statement, name } = await readBadge(text);
  const { client, audit, vault, organisation } = services;
  const { signer, expires } = statement.body;
  if (statement.circle !== organisation.id) throw new StewardError('badge-other-organisation');
  if (!currentIssuers(vault.db).some(({ key }) => key === signer))
    throw new StewardError('badge-unknown-issuer');

  const own = client.replica(organisation.id);
  const { world } = own.supposing(statement);
  const badge = world.organisations.get(organisation.id)?.badges.find(({ id }) => id === statement.id);
  if (!badge) throw new StewardError('clock-differs');
  const state = badgeState(badge, world.pins, services.now());
  if (state !== 'valid') throw new StewardError(state === 'withdrawn' ? 'badge-withdrawn' : 'badge-expired');

  client.commit(() => {
    if (own.add([statement]).length === 0) return;
    putSetting(vault.db, APPLICATION, null);
    putSetting(vault.db, BADGE_NAMES, { ...setting(vault.db, BADGE_NAMES), [statement.id]: name });
    audit.append({
      action: worker ? 'badge.installed' : 'badge.received',
      worker,
      person: null,
      details: { name: issuerName(vault.db, signer), expires },
    });
    client.recountAll();
  });
}

/** The valid badge that lasts longest, or else the newest. */
export function badgeView(services: CircleServices): OrganisationView['badge'] {
  const { client, organisation, vault } = services;
  const { world } = client.replica(organisation.id).truth;
  const badges = (world.organisations.get(organisation.id)?.badges ?? []).map((badge) => ({
    state: badgeState(badge, world.pins, services.now()),
    name: setting(vault.db, BADGE_NAMES)[badge.id] ?? organisation.name,
    issuer: issuerName(vault.db, badge.issuer),
    expires: badge.expires,
  }));
  return (
    badges.filter(({ state }) => state === 'valid').sort((a, b) => b.expires - a.expires)[0] ??
    badges.at(-1) ??
    null
  );
}
