import { StewardError } from '../../../shared/errors.ts';
import { issuerToken, type Issuer } from '../../../shared/identity/badge.ts';
import { fingerprint } from '../../../shared/identity/codes.ts';
import type { IssuerView } from '../../../shared/organisation/views.ts';
import { handlersFor } from '../../core/actions/handlers.ts';
import { builtInAddress } from '../../core/relay/built-in.ts';
import { chosenRelay } from '../../core/relay/choice.ts';
import { endMove, isMoving, movedRelay, moveOut } from '../../core/relay/moving.ts';
import { BUILT_IN_RELAY, HOSTED_RELAY } from '../../core/relay/settings.ts';
import { putSetting, setting } from '../../core/vault/settings.ts';
import { places } from '../circles/place.ts';
import { currentIssuers, issuerName } from '../sync/pinned-issuers.ts';
import { apply } from './applying.ts';
import type { OrganisationServices, OrganisationShift } from './services.ts';
import { APPLICATION } from './settings.ts';
import { badgeView, installBadge, setPinned } from './trust.ts';

function issuerView({ client }: OrganisationServices, { key, name }: Issuer): IssuerView {
  const known = client.link.isOpen ? client.relayIssuers : null;
  return { key, name, fingerprint: fingerprint(key), onRelay: known && known.some((one) => one.key === key) };
}

/** Every receipt in a circle or a key log is from one relay. */
const isTiedToRelay = (services: OrganisationServices): boolean =>
  places(services).some(({ membership }) => membership !== 'ended') ||
  !services.siblings.isMain ||
  services.client.replica(services.organisation.id).truth.statements.some(({ receipt }) => receipt !== null);

export const organisationHandlers = handlersFor<OrganisationShift>()({
  /** Even in a decoy: the organisation's name, badge and relay are no secret, and a coercer may know them. */
  'organisation.get'({ real: services, practice }) {
    const { relay, relayIssuers } = services.client;
    const pinned = currentIssuers(services.vault.db);
    return {
      ...services.organisation,
      relay: {
        kind: services.builtIn ? 'built-in' : 'hosted',
        url: relay.url,
        fingerprint: fingerprint(relay.key),
        canChange: !practice && !isMoving(services.vault) && !isTiedToRelay(services),
        moving: isMoving(services.vault),
      },
      fingerprint: fingerprint(services.organisation.id),
      badge: badgeView(services),
      application: setting(services.vault.db, APPLICATION),
      issuers: pinned.map((issuer) => issuerView(services, issuer)),
      suggested: (relayIssuers ?? [])
        .filter(({ key }) => !pinned.some((issuer) => issuer.key === key))
        .map((issuer) => ({ ...issuerView(services, issuer), text: issuerToken.write(issuer) })),
    };
  },

  async 'organisation.moveOut'({ services, worker, practice, platform }) {
    if (practice) throw new StewardError('not-allowed');
    const saved = await moveOut(services.vault, services.builtIn?.relay, platform);
    if (saved) services.audit.append({ action: 'relay.saved', worker, person: null, details: {} });
    return saved;
  },

  async 'organisation.moveTo'({ services, worker }, input) {
    const hosted = await movedRelay(services.vault, input.url);
    const { url } = hosted ?? services.client.relay;
    await services.reconnect(() => {
      endMove(services.vault, hosted);
      services.audit.append({ action: 'relay.changed', worker, person: null, details: { url } });
    });
  },

  async 'organisation.setRelay'({ services, worker, practice }, input) {
    if (practice) throw new StewardError('not-allowed');
    if (isMoving(services.vault)) throw new StewardError('no-longer-possible');
    const { db } = services.vault;
    const hosted = await chosenRelay(input.relay);
    const { key, url } = hosted ?? builtInAddress(setting(db, BUILT_IN_RELAY));
    // That relay may move to another address, but not be another.
    if (key !== services.client.relay.key && isTiedToRelay(services))
      throw new StewardError('relay-has-circles');
    // Naming the built-in relay by its address would switch it off.
    if (hosted && services.builtIn && key === services.client.relay.key)
      throw new StewardError('relay-address');
    await services.reconnect(() => {
      putSetting(db, HOSTED_RELAY, hosted);
      services.audit.append({ action: 'relay.changed', worker, person: null, details: { url } });
    });
  },

  'organisation.installBadge': ({ services, worker }, { text }) => installBadge(services, worker, text),

  'organisation.apply': ({ services, worker }, input) => apply(services, worker, input),

  'issuers.read': ({ services }, { text }) => issuerView(services, issuerToken.read(text)),

  'issuers.pin': ({ services, worker }, { text }) =>
    setPinned(services, worker, issuerToken.read(text), true),

  'issuers.unpin': ({ services, worker }, { key }) =>
    setPinned(services, worker, { key, name: issuerName(services.vault.db, key) }, false),
});
