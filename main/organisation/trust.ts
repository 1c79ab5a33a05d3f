/** Whose badges this console counts, and its own badge. */
import { StewardError } from '../../shared/errors.ts';
import { readBadge, type Issuer } from '../../shared/identity/badge.ts';
import { badgeState } from '../../shared/identity/organisation.ts';
import type { Worker } from '../staff/staff.ts';
import { putSetting, setting } from '../workspace/settings.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { currentIssuers, issuerName, putIssuer } from './issuers.ts';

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
    putIssuer(vault.db, issuer, pinned ? null : workspace.now());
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

/** @throws one of the `badge-` codes, or `clock-differs` for a badge that is dated in the future. */
export async function installBadge(workspace: Workspace, worker: Worker, text: string): Promise<void> {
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
    putSetting(vault.db, 'badgeNames', { ...setting(vault.db, 'badgeNames'), [statement.id]: name });
    audit.append({
      action: 'badge.installed',
      worker,
      person: null,
      details: { name: issuerName(vault.db, signer), expires },
    });
    client.recountAll();
  });
}
