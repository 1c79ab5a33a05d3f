/** Adding and revoking consoles, and replacing keys. Only the console that holds the organisation's key can. */
import { stampNow } from '../../shared/client/publish.ts';
import { randomText } from '../../shared/crypto/bytes.ts';
import { signingKey } from '../../shared/crypto/keys.ts';
import { StewardError } from '../../shared/errors.ts';
import { addressOf, newDevice } from '../../shared/identity/address.ts';
import { fingerprint, readRequestCode, requestCode } from '../../shared/identity/codes.ts';
import { t } from '../../shared/messages/index.ts';
import { isLoopback } from '../../shared/relay/network.ts';
import type { Content } from '../../shared/statement/schema.ts';
import { signStatement, type Statement } from '../../shared/statement/statement.ts';
import { DAY } from '../../shared/time.ts';
import { makeBackupDue } from '../backup/schedule.ts';
import { handlersFor, type Shift } from '../ipc/routes.ts';
import { namesBehind, noteChange, noteConsoleLeft } from '../staff/recent-changes.ts';
import type { Worker } from '../staff/staff.ts';
import { putSetting, setting } from '../workspace/settings.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { consoleInvitationToken } from './invitation.ts';

const MAX_CONSOLES = 8;
/** Each keeps a connection open. */
const MAX_FORMER_KEYS = 4;

export function openInvitations({
  vault,
  client,
}: Workspace): ReturnType<typeof setting<'consoleInvitations'>> {
  return setting(vault.db, 'consoleInvitations').filter(({ at }) => client.time.isFresh(at, DAY));
}

/** Signs with the organisation's key, each statement after the one before. @throws `relay-unreachable`. */
async function signForOrganisation(workspace: Workspace, ...contents: Content[]): Promise<Statement[]> {
  const { client, vault, siblings } = workspace;
  siblings.requireMain();
  const { id, key } = setting(vault.db, 'organisation');
  const signed: Statement[] = [];
  for (const content of contents) {
    const header = { circle: id, at: client.clock(), after: signed.slice(-1).map((one) => one.id) };
    if (key) signed.push(await stampNow(client, signStatement(key, header, content)));
  }
  return signed;
}

function addToKeyLog({ client, organisation, siblings }: Workspace, statements: Statement[]): void {
  client.replica(organisation.id).add(statements);
  // The consoles must hear before their circles' members write to them.
  siblings.review();
  client.recountAll();
}

/**
 * Replaces the organisation's key and this console's together, since whoever copied one has both. The ID, and so
 * the circles and the badge, stay. One transaction stores the keys and all that tells others of them.
 */
export async function rotateKeys(workspace: Workspace, worker: Worker): Promise<void> {
  const { vault, client, records, audit } = workspace;
  const requireSent = (): void => {
    // Only the key that signed one can have it dated.
    if (client.store.openSignings().some(({ state }) => state === 'saved' || state === 'dated'))
      throw new StewardError('unsent-signatures');
  };
  requireSent();
  const [key, device, before] = [signingKey(), newDevice(), setting(vault.db, 'organisation')];
  const statements = await signForOrganisation(
    workspace,
    { kind: 'certify-console', console: addressOf(device) },
    { kind: 'revoke-console', key: client.address.key },
    { kind: 'replace-key', key: key.key },
  );
  await workspace.reconnect(() => {
    requireSent();
    const formerConsoles = [...(before.formerConsoles ?? []), before.console].slice(-MAX_FORMER_KEYS);
    putSetting(vault.db, 'organisation', { ...before, key, console: device, formerConsoles });
    putSetting(vault.db, 'consoleInvitations', []);
    // The relay says what was collected only to the key that sent it.
    for (const signing of client.store.openSignings()) {
      const recipients = signing.recipients.map((one) => ({ ...one, sequence: null }));
      client.store.putSigning({ ...signing, recipients });
    }
    addToKeyLog(workspace, statements);
    const name = records.get('console', client.address.key)?.name ?? t('consoles.first');
    records.put({ kind: 'console', id: device.signing.key, value: { name } });
    makeBackupDue(vault.db);
    audit.append({ action: 'console.keys-replaced', worker, person: null, details: {} });
  });
}

export const consoleHandlers = handlersFor<Shift>()({
  'consoles.list'({ workspace }) {
    const { siblings, records, client, organisation } = workspace;
    const keyTimes = client
      .replica(organisation.id)
      .truth.statements.filter(({ body }) => body.kind === 'organisation' || body.kind === 'replace-key')
      .map(({ time }) => time);
    return {
      isMain: siblings.isMain,
      consoles: [...(siblings.organisation?.consoles.keys() ?? [])].map((key) => ({
        key,
        name: records.get('console', key)?.name ?? null,
        fingerprint: fingerprint(key),
        own: key === siblings.ownKey,
      })),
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
    const statements = await signForOrganisation(workspace, { kind: 'certify-console', console: address });
    workspace.client.commit(() => {
      putSetting(workspace.vault.db, 'consoleInvitations', []);
      workspace.records.put({ kind: 'console', id: address.key, value: { name } });
      noteChange(workspace, 'console', { id: address.key, name }, namesBehind(workspace, worker));
      addToKeyLog(workspace, statements);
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
    const statements = await signForOrganisation(workspace, { kind: 'revoke-console', key });
    workspace.client.commit(() => {
      noteConsoleLeft(workspace, key, worker);
      addToKeyLog(workspace, statements);
      const name = workspace.records.get('console', key)?.name ?? '';
      workspace.audit.append({ action: 'console.revoked', worker, person: null, details: { name, key } });
    });
  },

  'consoles.rotateKeys'({ workspace, worker, practice }) {
    if (practice) throw new StewardError('not-allowed');
    return rotateKeys(workspace, worker);
  },
});
