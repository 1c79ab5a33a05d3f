import { StewardError } from '../../shared/errors.ts';
import { issuerToken, type Issuer } from '../../shared/identity/badge.ts';
import { fingerprint } from '../../shared/identity/codes.ts';
import type { IssuerView } from '../../shared/ipc/views.ts';
import { places } from '../circles/place.ts';
import { handlersFor, type Shift } from '../ipc/routes.ts';
import { builtInAddress } from '../workspace/built-in-relay.ts';
import { endMove, isMoving, movedRelay, moveOut } from '../workspace/moving.ts';
import { putSetting, setting } from '../workspace/settings.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { apply } from './applying.ts';
import { currentIssuers, issuerName } from './issuers.ts';
import { chosenRelay } from './relay-choice.ts';
import { badgeView, installBadge, setPinned } from './trust.ts';

function issuerView({ client }: Workspace, { key, name }: Issuer): IssuerView {
  const known = client.link.isOpen ? client.relayIssuers : null;
  return { key, name, fingerprint: fingerprint(key), onRelay: known && known.some((one) => one.key === key) };
}

/** Every receipt in a circle or a key log is from one relay. */
const isTiedToRelay = (workspace: Workspace): boolean =>
  places(workspace).some(({ membership }) => membership !== 'ended') ||
  !workspace.siblings.isMain ||
  workspace.client
    .replica(workspace.organisation.id)
    .truth.statements.some(({ receipt }) => receipt !== null);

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
        canChange: !practice && !isMoving(workspace.vault) && !isTiedToRelay(workspace),
        moving: isMoving(workspace.vault),
      },
      fingerprint: fingerprint(workspace.organisation.id),
      badge: badgeView(workspace),
      application: setting(workspace.vault.db, 'application'),
      issuers: pinned.map((issuer) => issuerView(workspace, issuer)),
      suggested: (relayIssuers ?? [])
        .filter(({ key }) => !pinned.some((issuer) => issuer.key === key))
        .map((issuer) => ({ ...issuerView(workspace, issuer), text: issuerToken.write(issuer) })),
    };
  },

  async 'organisation.moveOut'({ workspace, worker, practice, platform }) {
    if (practice) throw new StewardError('not-allowed');
    const saved = await moveOut(workspace.vault, workspace.builtIn?.relay, platform);
    if (saved) workspace.audit.append({ action: 'relay.saved', worker, person: null, details: {} });
    return saved;
  },

  async 'organisation.moveTo'({ workspace, worker }, input) {
    const hosted = await movedRelay(workspace.vault, input.url);
    const { url } = hosted ?? workspace.client.relay;
    await workspace.reconnect(() => {
      endMove(workspace.vault, hosted);
      workspace.audit.append({ action: 'relay.changed', worker, person: null, details: { url } });
    });
  },

  async 'organisation.setRelay'({ workspace, worker, practice }, input) {
    if (practice) throw new StewardError('not-allowed');
    if (isMoving(workspace.vault)) throw new StewardError('no-longer-possible');
    const { db } = workspace.vault;
    const hosted = await chosenRelay(input.relay);
    const { key, url } = hosted ?? builtInAddress(setting(db, 'builtInRelay'));
    // That relay may move to another address, but not be another.
    if (key !== workspace.client.relay.key && isTiedToRelay(workspace))
      throw new StewardError('relay-has-circles');
    // Naming the built-in relay by its address would switch it off.
    if (hosted && workspace.builtIn && key === workspace.client.relay.key)
      throw new StewardError('relay-address');
    await workspace.reconnect(() => {
      putSetting(db, 'hostedRelay', hosted);
      workspace.audit.append({ action: 'relay.changed', worker, person: null, details: { url } });
    });
  },

  'organisation.installBadge': ({ workspace, worker }, { text }) => installBadge(workspace, worker, text),

  'organisation.apply': ({ workspace, worker }, input) => apply(workspace, worker, input),

  'issuers.read': ({ workspace }, { text }) => issuerView(workspace, issuerToken.read(text)),

  'issuers.pin': ({ workspace, worker }, { text }) =>
    setPinned(workspace, worker, issuerToken.read(text), true),

  'issuers.unpin': ({ workspace, worker }, { key }) =>
    setPinned(workspace, worker, { key, name: issuerName(workspace.vault.db, key) }, false),
});
