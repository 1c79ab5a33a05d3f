/** Adding and revoking consoles, and replacing keys. Only the organisation's key can, which the main console holds. */
import { unrefusedKeys } from '../../../shared/client/enforcement.ts';
import { randomText } from '../../../shared/crypto/bytes.ts';
import { StewardError } from '../../../shared/errors.ts';
import { fingerprint, readRequestCode, requestCode } from '../../../shared/identity/codes.ts';
import { isLoopback } from '../../../shared/relay/network.ts';
import type { Content } from '../../../shared/statement/schema.ts';
import { handlersFor } from '../../core/actions/handlers.ts';
import { putSetting, setting } from '../../core/vault/settings.ts';
import { kitSecret } from '../backup/kit.ts';
import { namesBehind, noteChange, noteConsoleLeft } from '../countersigning/recent-changes.ts';
import { consoleName } from '../sync/colleagues.ts';
import { CONSOLE_INVITATIONS } from '../sync/settings.ts';
import { KIT } from '../workers/settings.ts';
import { consoleInvitationToken } from './invitation.ts';
import { addToKeyLog, organisationKey, signForOrganisation } from './key-log.ts';
import { keysDueState } from './keys-due.ts';
import { openInvitations, recentLoss } from './lately.ts';
import { rotateKeys } from './rotation.ts';
import type { ConsoleServices, ConsoleShift } from './services.ts';
import { currentSpare, openSpare } from './spare-key.ts';

const MAX_CONSOLES = 8;

/** `alongside` runs in the transaction that stores the statement. @throws `main-console-only` or `relay-unreachable`. */
function changeConsoles(services: ConsoleServices, content: Content, alongside: () => void): Promise<void> {
  return services.siblings.keyTurns.take(async () => {
    const key = organisationKey(services);
    const statements = await signForOrganisation(services, key, content);
    services.client.commit(() => {
      alongside();
      addToKeyLog(services, key, statements);
    });
  });
}

export const consoleHandlers = handlersFor<ConsoleShift>()({
  'consoles.list'({ services }) {
    const { siblings, records, client, organisation } = services;
    const keyTimes = client
      .replica(organisation.id)
      .truth.statements.filter(({ body }) => body.kind === 'organisation' || body.kind === 'replace-key')
      .map(({ time }) => time);
    const spare = currentSpare(services);
    return {
      isMain: siblings.isMain,
      isCertified: siblings.isCertified,
      hasKit: setting(services.vault.db, KIT) !== null,
      spare: spare && { main: consoleName(services, spare.console), kitMadeAt: spare.kitMadeAt },
      lostRevokedAt: recentLoss(services),
      consoles: [...(siblings.organisation?.consoles.keys() ?? [])].map((key) => ({
        key,
        name: records.get('console', key)?.name ?? null,
        fingerprint: fingerprint(key),
        own: key === siblings.ownKey,
      })),
      unrefused: unrefusedKeys(client).map((key) => consoleName(services, key)),
      waiting: openInvitations(services).flatMap(({ asking }) => asking?.name ?? []),
      keySince: Math.max(0, ...keyTimes),
      localOnly: isLoopback(client.relay.url),
    };
  },

  'consoles.invite'({ services, worker, practice }) {
    const { vault, client, organisation, siblings, audit } = services;
    if (practice) throw new StewardError('not-allowed');
    siblings.requireMain();
    if (siblings.addresses().length + 1 >= MAX_CONSOLES) throw new StewardError('too-large');
    const secret = randomText();
    vault.transaction(() => {
      putSetting(vault.db, CONSOLE_INVITATIONS, [{ secret, at: client.time.latest(), asking: null }]);
      audit.append({ action: 'console.invited', worker, person: null, details: {} });
    });
    const { id, name } = organisation;
    return {
      text: consoleInvitationToken.write({
        relay: client.relay,
        organisation: id,
        name,
        main: client.address,
        secret,
      }),
    };
  },

  async 'consoles.approve'({ services, worker }, input) {
    const code = readRequestCode(input.code);
    const { asking } =
      openInvitations(services).find(
        (one) => one.asking && requestCode(one.secret, one.asking.address.key) === code,
      ) ?? {};
    if (!asking) throw new StewardError('console-code-unknown');
    const { name, address } = asking;
    await changeConsoles(services, { kind: 'certify-console', console: address }, () => {
      putSetting(services.vault.db, CONSOLE_INVITATIONS, []);
      services.records.put({ kind: 'console', id: address.key, value: { name } });
      noteChange(services, 'console', { id: address.key, name }, namesBehind(services, worker));
      services.audit.append({
        action: 'console.approved',
        worker,
        person: null,
        details: { name, key: address.key },
      });
    });
  },

  async 'consoles.revoke'({ services, worker }, { key }) {
    if (!services.siblings.addresses().some((one) => one.key === key)) throw new StewardError('not-found');
    await changeConsoles(services, { kind: 'revoke-console', key }, () => {
      noteConsoleLeft(services, key, worker);
      const name = services.records.get('console', key)?.name ?? '';
      services.audit.append({ action: 'console.revoked', worker, person: null, details: { name, key } });
    });
  },

  'consoles.rotateKeys'({ services, worker, practice }) {
    if (practice) throw new StewardError('not-allowed');
    return services.siblings.keyTurns.take(() => rotateKeys(services, worker));
  },

  'consoles.takeOver'({ services, worker }, { code }) {
    const { siblings } = services;
    return siblings.keyTurns.take(async () => {
      if (siblings.isMain) throw new StewardError('no-longer-possible');
      if (!siblings.isCertified) throw new StewardError('console-not-certified');
      // A newer kit's spare may be waiting in the mailbox.
      if (services.client.link.state !== 'connected') throw new StewardError('relay-unreachable');
      await rotateKeys(services, worker, await openSpare(services, kitSecret(code)));
    });
  },

  'consoles.keysDue.get': ({ services }) => keysDueState(services),
});
