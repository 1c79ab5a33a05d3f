/** Whose badges this console counts, and its own badge. */
import { StewardError } from '../../shared/errors.ts';
import { readBadge, type Issuer } from '../../shared/identity/badge.ts';
import { badgeState } from '../../shared/identity/organisation.ts';
import type { OrganisationView } from '../../shared/ipc/views.ts';
import type { Worker } from '../staff/staff.ts';
import { putSetting, setting } from '../workspace/settings.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { currentIssuers, issuerName } from './issuers.ts';

const MAX_ISSUERS = 100;

/** @throws `too-large`. */
export async function setPinned(
  workspace: Workspace,
  worker: Worker,
  issuer: Issuer,
  pinned: boolean,
): Promise<void> {
  const { client, audit, vault } = workspace;
  const current = currentIssuers(vault.db);
  if (current.some(({ key }) => key === issuer.key) === pinned) return;
  if (pinned && current.length >= MAX_ISSUERS) throw new StewardError('too-large');
  client.commit(() => {
    workspace.records.put({
      kind: 'issuer',
      id: issuer.key,
      value: { name: issuer.name, until: pinned ? null : workspace.now() },
    });
    audit.append({
      action: pinned ? 'issuer.pinned' : 'issuer.unpinned',
      worker,
      person: null,
      details: { ...issuer },
    });
    client.recountAll();
  });
  await workspace.builtIn?.relay.pinIssuers();
}

/** No worker means that it came from the issuer's desk. @throws one of the `badge-` codes, or `clock-differs` for a badge that is dated in the future. */
export async function installBadge(workspace: Workspace, worker: Worker | null, text: string): Promise<void> {
  const { statement, name } = await readBadge(text);
  const { client, audit, vault, organisation } = workspace;
  const { signer, expires } = statement.body;
  if (statement.circle !== organisation.id) throw new StewardError('badge-other-organisation');
  if (!currentIssuers(vault.db).some(({ key }) => key === signer))
    throw new StewardError('badge-unknown-issuer');

  const own = client.replica(organisation.id);
  const { world } = own.supposing(statement);
  const badge = world.organisations.get(organisation.id)?.badges.find(({ id }) => id === statement.id);
  if (!badge) throw new StewardError('clock-differs');
  const state = badgeState(badge, world.pins, workspace.now());
  if (state !== 'valid') throw new StewardError(state === 'withdrawn' ? 'badge-withdrawn' : 'badge-expired');

  client.commit(() => {
    if (own.add([statement]).length === 0) return;
    putSetting(vault.db, 'application', null);
    putSetting(vault.db, 'badgeNames', { ...setting(vault.db, 'badgeNames'), [statement.id]: name });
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
export function badgeView(workspace: Workspace): OrganisationView['badge'] {
  const { client, organisation, vault } = workspace;
  const { world } = client.replica(organisation.id).truth;
  const badges = (world.organisations.get(organisation.id)?.badges ?? []).map((badge) => ({
    state: badgeState(badge, world.pins, workspace.now()),
    name: setting(vault.db, 'badgeNames')[badge.id] ?? organisation.name,
    issuer: issuerName(vault.db, badge.issuer),
    expires: badge.expires,
  }));
  return (
    badges.filter(({ state }) => state === 'valid').sort((a, b) => b.expires - a.expires)[0] ??
    badges.at(-1) ??
    null
  );
}
