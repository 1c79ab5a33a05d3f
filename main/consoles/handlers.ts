/** Adding and revoking consoles, and replacing keys. Only the organisation's key can, which the main console holds. */
import { unrefusedKeys } from '../../shared/client/enforcement.ts';
import { randomText } from '../../shared/crypto/bytes.ts';
import { StewardError } from '../../shared/errors.ts';
import { fingerprint, readRequestCode, requestCode } from '../../shared/identity/codes.ts';
import { isLoopback } from '../../shared/relay/network.ts';
import type { Content } from '../../shared/statement/schema.ts';
import { DAY, type Time } from '../../shared/time.ts';
import { kitSecret } from '../backup/kit.ts';
import { handlersFor, type Shift } from '../ipc/routes.ts';
import { namesBehind, noteChange, noteConsoleLeft } from '../staff/recent-changes.ts';
import { putSetting, setting } from '../workspace/settings.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { consoleName } from './colleagues.ts';
import { consoleInvitationToken } from './invitation.ts';
import { addToKeyLog, organisationKey, signForOrganisation } from './key-log.ts';
import { keysDueState } from './keys-due.ts';
import { rotateKeys } from './rotation.ts';
import { currentSpare, openSpare } from './spare-key.ts';

const MAX_CONSOLES = 8;
const LOSS_SHOWN_FOR = 7 * DAY;

export function openInvitations({
  vault,
  client,
}: Workspace): ReturnType<typeof setting<'consoleInvitations'>> {
  return setting(vault.db, 'consoleInvitations').filter(({ at }) => client.time.isFresh(at, DAY));
}

/** When a lost main console was revoked from here, for a week afterwards. */
export function recentLoss({ vault, client }: Workspace): Time | null {
  const at = setting(vault.db, 'lostRevokedAt');
  return at !== null && client.time.isFresh(at, LOSS_SHOWN_FOR) ? at : null;
}

/** `alongside` runs in the transaction that stores the statement. @throws `main-console-only` or `relay-unreachable`. */
function changeConsoles(workspace: Workspace, content: Content, alongside: () => void): Promise<void> {
  return workspace.siblings.keyTurns.take(async () => {
    const key = organisationKey(workspace);
    const statements = await signForOrganisation(workspace, key, content);
    workspace.client.commit(() => {
      alongside();
      addToKeyLog(workspace, key, statements);
    });
  });
}

export const consoleHandlers = handlersFor<Shift>()({
  'consoles.list'({ workspace }) {
    const { siblings, records, client, organisation } = workspace;
    const keyTimes = client
      .replica(organisation.id)
      .truth.statements.filter(({ body }) => body.kind === 'organisation' || body.kind === 'replace-key')
      .map(({ time }) => time);
    const spare = currentSpare(workspace);
    return {
      isMain: siblings.isMain,
      isCertified: siblings.isCertified,
      hasKit: setting(workspace.vault.db, 'kit') !== null,
      spare: spare && { main: consoleName(workspace, spare.console), kitMadeAt: spare.kitMadeAt },
      lostRevokedAt: recentLoss(workspace),
      consoles: [...(siblings.organisation?.consoles.keys() ?? [])].map((key) => ({
        key,
        name: records.get('console', key)?.name ?? null,
        fingerprint: fingerprint(key),
        own: key === siblings.ownKey,
      })),
      unrefused: unrefusedKeys(client).map((key) => consoleName(workspace, key)),
      waiting: openInvitations(workspace).flatMap(({ asking }) => asking?.name ?? []),
      keySince: Math.max(0, ...keyTimes),
      localOnly: isLoopback(client.relay.url),
    };
  },

  'consoles.invite'({ workspace, worker, practice }) {
    const { vault, client, organisation, siblings, audit } = workspace;
    if (practice) throw new StewardError('not-allowed');
    siblings.requireMain();
    if (siblings.addresses().length + 1 >= MAX_CONSOLES) throw new StewardError('too-large');
    const secret = randomText();
    vault.transaction(() => {
      putSetting(vault.db, 'consoleInvitations', [{ secret, at: client.time.latest(), asking: null }]);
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

  async 'consoles.approve'({ workspace, worker }, input) {
    const code = readRequestCode(input.code);
    const { asking } =
      openInvitations(workspace).find(
        (one) => one.asking && requestCode(one.secret, one.asking.address.key) === code,
      ) ?? {};
    if (!asking) throw new StewardError('console-code-unknown');
    const { name, address } = asking;
    await changeConsoles(workspace, { kind: 'certify-console', console: address }, () => {
      putSetting(workspace.vault.db, 'consoleInvitations', []);
      workspace.records.put({ kind: 'console', id: address.key, value: { name } });
      noteChange(workspace, 'console', { id: address.key, name }, namesBehind(workspace, worker));
      workspace.audit.append({
        action: 'console.approved',
        worker,
        person: null,
        details: { name, key: address.key },
      });
    });
  },

  async 'consoles.revoke'({ workspace, worker }, { key }) {
    if (!workspace.siblings.addresses().some((one) => one.key === key)) throw new StewardError('not-found');
    await changeConsoles(workspace, { kind: 'revoke-console', key }, () => {
      noteConsoleLeft(workspace, key, worker);
      const name = workspace.records.get('console', key)?.name ?? '';
      workspace.audit.append({ action: 'console.revoked', worker, person: null, details: { name, key } });
    });
  },

  'consoles.rotateKeys'({ workspace, worker, practice }) {
    if (practice) throw new StewardError('not-allowed');
    return workspace.siblings.keyTurns.take(() => rotateKeys(workspace, worker));
  },

  'consoles.takeOver'({ workspace, worker }, { code }) {
    const { siblings } = workspace;
    return siblings.keyTurns.take(async () => {
      if (siblings.isMain) throw new StewardError('no-longer-possible');
      if (!siblings.isCertified) throw new StewardError('console-not-certified');
      // A newer kit's spare may be waiting in the mailbox.
      if (workspace.client.link.state !== 'connected') throw new StewardError('relay-unreachable');
      await rotateKeys(workspace, worker, await openSpare(workspace, kitSecret(code)));
    });
  },

  'consoles.keysDue.get': ({ workspace }) => keysDueState(workspace),
});
