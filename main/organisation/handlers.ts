import { StewardError } from '../../shared/errors.ts';
import { issuerToken, type Issuer } from '../../shared/identity/badge.ts';
import { fingerprint } from '../../shared/identity/codes.ts';
import { badgeState } from '../../shared/identity/organisation.ts';
import type { IssuerView, OrganisationView } from '../../shared/ipc/views.ts';
import { places } from '../circles/place.ts';
import { handlersFor, type Shift } from '../ipc/routes.ts';
import { builtInAddress } from '../workspace/built-in-relay.ts';
import { putSetting, setting } from '../workspace/settings.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { currentIssuers, issuerName } from './issuers.ts';
import { chosenRelay } from './relay-choice.ts';
import { installBadge, setPinned } from './trust.ts';

function issuerView({ client }: Workspace, { key, name }: Issuer): IssuerView {
  const known = client.link.isOpen ? client.relayIssuers : null;
  return { key, name, fingerprint: fingerprint(key), onRelay: known && known.some((one) => one.key === key) };
}

/** The valid badge that lasts longest, or else the newest. */
function badgeView(workspace: Workspace): OrganisationView['badge'] {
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

const hasCircles = (workspace: Workspace): boolean =>
  places(workspace).some(({ membership }) => membership !== 'ended');

export const organisationHandlers = handlersFor<Shift>()({
  'organisation.get'({ workspace, practice }) {
    const { relay, relayIssuers } = workspace.client;
    const pinned = currentIssuers(workspace.vault.db);
    return {
      ...workspace.organisation,
      relay: {
        kind: workspace.builtIn ? 'built-in' : 'hosted',
        url: relay.url,
        fingerprint: fingerprint(relay.key),
        canChange: !practice && !hasCircles(workspace),
      },
      badge: badgeView(workspace),
      issuers: pinned.map((issuer) => issuerView(workspace, issuer)),
      suggested: (relayIssuers ?? [])
        .filter(({ key }) => !pinned.some((issuer) => issuer.key === key))
        .map((issuer) => ({ ...issuerView(workspace, issuer), text: issuerToken.write(issuer) })),
    };
  },

  async 'organisation.setRelay'({ workspace, worker, practice }, input) {
    if (practice) throw new StewardError('not-allowed');
    const { db } = workspace.vault;
    const hosted = await chosenRelay(input.relay);
    const { key, url } = hosted ?? builtInAddress(setting(db, 'builtInRelay'));
    // Every receipt in a circle is from one relay. That relay may move to another address, but not be another.
    if (key !== workspace.client.relay.key && hasCircles(workspace))
      throw new StewardError('relay-has-circles');
    // Naming the built-in relay by its address would switch it off.
    if (hosted && workspace.builtIn && key === workspace.client.relay.key)
      throw new StewardError('relay-address');
    await workspace.switchRelay(() => {
      putSetting(db, 'hostedRelay', hosted);
      workspace.audit.append({ action: 'relay.changed', worker, person: null, details: { url } });
    });
  },

  'organisation.installBadge': ({ workspace, worker }, { text }) => installBadge(workspace, worker, text),

  'issuers.read': ({ workspace }, { text }) => issuerView(workspace, issuerToken.read(text)),

  'issuers.pin': ({ workspace, worker }, { text }) =>
    setPinned(workspace, worker, issuerToken.read(text), true),

  'issuers.unpin': ({ workspace, worker }, { key }) =>
    setPinned(workspace, worker, { key, name: issuerName(workspace.vault.db, key) }, false),
});
