/** A workspace in memory, with a relay and a cast of its own. Nothing here reaches the data folder or another computer. */
import { nodeNetwork } from '../../relay/index.ts';
import { signingKey, type SigningKey } from '../../shared/crypto/keys.ts';
import { Cast, type Actor } from '../../shared/drill/cast.ts';
import { issueBadge } from '../../shared/identity/badge.ts';
import type { Time } from '../../shared/time.ts';
import { installBadge, setPinned } from '../organisation/trust.ts';
import type { Platform } from '../platform.ts';
import { openSqlite } from '../sqlite.ts';
import { hashPin } from '../staff/pin.ts';
import type { Worker } from '../staff/staff.ts';
import { newTotpSecret } from '../staff/totp.ts';
import { memoryVault } from '../vault/vault.ts';
import { newBuiltIn } from '../workspace/built-in-relay.ts';
import { found } from '../workspace/found.ts';
import { putSetting } from '../workspace/settings.ts';
import { Workspace, type WorkspaceHost } from '../workspace/workspace.ts';
import { PracticeClock } from './practice-clock.ts';

export const PRACTICE_PIN = '2468';
const NAMES = { organisation: 'Harbour House', worker: 'Sam Taylor', issuer: 'Practice Shelter Network' };

let pinHash: Promise<string> | undefined;

export interface Stage {
  clock: PracticeClock;
  workspace: Workspace;
  worker: Worker;
  cast: Cast;
  issuer: SigningKey;
  /** The user's organisation, as a member of circles. */
  shelter: Actor;
}

export async function closeStage({ cast, workspace }: Pick<Stage, 'cast' | 'workspace'>): Promise<void> {
  await cast.stop();
  await workspace.close();
}

export async function buildStage(
  platform: Platform,
  terms: { from: Time; badgeUntil: Time | null },
  listener: Pick<WorkspaceHost, 'changed' | 'signed'>,
): Promise<Stage> {
  const clock = new PracticeClock(platform.uptime, terms.from);
  const founding = {
    name: NAMES.organisation,
    worker: {
      name: NAMES.worker,
      totpSecret: newTotpSecret(),
      totpStep: 0,
      pinHash: await (pinHash ??= hashPin(PRACTICE_PIN)),
    },
    builtIn: await newBuiltIn(),
    hosted: null,
  };
  const vault = memoryVault(platform.nativeBinding);
  const worker = vault.transaction(() => found(vault, clock.now, founding));
  vault.transaction(() => putSetting(vault.db, 'eventGroups', true));
  let sms: string | null = null;
  const workspace: Workspace = new Workspace(vault, {
    ...listener,
    clock: clock.now,
    uptime: clock.now,
    openRelayDatabase: () => openSqlite(':memory:', platform.nativeBinding),
    // A system notification always means a real person.
    alert: () => undefined,
    duressContacts: () => [cast.duressContact],
    sendSms(_, code) {
      sms = code;
      workspace.announce();
      return Promise.resolve();
    },
    lastSms: () => sms,
  });
  const issuer = signingKey();
  const pins = [{ key: issuer.key, until: null }];
  const cast = new Cast({
    network: nodeNetwork,
    relay: workspace.client.relay,
    clock: clock.now,
    pins: () => pins,
  });
  cast.include(workspace.client);

  try {
    await workspace.start();
    await setPinned(workspace, worker, { key: issuer.key, name: NAMES.issuer }, true);
    const { id, name } = workspace.organisation;
    if (terms.badgeUntil !== null) {
      await installBadge(
        workspace,
        worker,
        issueBadge(issuer, { organisation: id, name, from: terms.from, expires: terms.badgeUntil }),
      );
    }
    return { clock, workspace, worker, cast, issuer, shelter: { id, name, client: workspace.client } };
  } catch (error) {
    await closeStage({ cast, workspace });
    throw error;
  }
}
