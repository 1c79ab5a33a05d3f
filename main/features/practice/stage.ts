/** A workspace in memory, with a relay and a cast of its own. Nothing here reaches the data folder or another computer. */
import { nodeNetwork } from '../../../relay/index.ts';
import { signingKey, type SigningKey } from '../../../shared/crypto/keys.ts';
import { Cast, type Actor } from '../../../shared/drill/cast.ts';
import { issueBadge } from '../../../shared/identity/badge.ts';
import type { Time } from '../../../shared/time.ts';
import { newTotpSecret } from '../../core/factors/totp.ts';
import type { WorkspaceHost } from '../../core/host.ts';
import { newBuiltIn } from '../../core/relay/built-in.ts';
import { putSetting } from '../../core/vault/settings.ts';
import { openSqlite } from '../../core/vault/sqlite.ts';
import { memoryVault } from '../../core/vault/vault.ts';
import type { Worker } from '../../core/worker.ts';
import { EVENT_GROUPS } from '../groups/settings.ts';
import { installBadge, setPinned } from '../organisation/trust.ts';
import { fillVault } from '../staff/new-vault.ts';
import type { StaffStation } from '../staff/station.ts';
import { hashPin } from '../workers/pin.ts';
import { PracticeClock } from './practice-clock.ts';
import type { PracticeServices, PracticeSession } from './services.ts';

export const PRACTICE_PIN = '2468';
const NAMES = { organisation: 'Harbour House', worker: 'Sam Taylor', issuer: 'Practice Shelter Network' };

let pinHash: Promise<string> | undefined;

export interface Stage {
  clock: PracticeClock;
  station: StaffStation;
  services: PracticeServices;
  worker: Worker;
  cast: Cast;
  issuer: SigningKey;
  /** The user's organisation, as a member of circles. */
  shelter: Actor;
}

export async function closeStage({ cast, station }: Pick<Stage, 'cast' | 'station'>): Promise<void> {
  await cast.stop();
  await station.close();
}

export async function buildStage(
  session: PracticeSession,
  terms: { from: Time; badgeUntil: Time | null },
  signed: WorkspaceHost['signed'],
): Promise<Stage> {
  const { platform, progress } = session;
  const clock = new PracticeClock(platform.uptime, terms.from);
  const contents = {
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
  const worker = vault.transaction(() => fillVault(vault, clock.now, contents));
  vault.transaction(() => putSetting(vault.db, EVENT_GROUPS, true));
  let sms: string | null = null;
  const host: WorkspaceHost = {
    signed,
    progress,
    changed: () => session.dataChanged(station),
    clock: clock.now,
    uptime: clock.now,
    openRelayDatabase: () => openSqlite(':memory:', platform.nativeBinding),
    // A system notification always means a real person.
    alert: () => undefined,
    duressContacts: () => [cast.duressContact],
    sendSms(_, code) {
      sms = code;
      services.announce();
      return Promise.resolve();
    },
    lastSms: () => sms,
  };
  const station = session.openStation(vault, host, session.newDoor(null));
  const { services } = station.workspace;
  const issuer = signingKey();
  const pins = [{ key: issuer.key, until: null }];
  const cast = new Cast({
    network: nodeNetwork,
    relay: services.client.relay,
    clock: clock.now,
    pins: () => pins,
  });
  cast.include(services.client);

  try {
    await station.workspace.start();
    await setPinned(services, worker, { key: issuer.key, name: NAMES.issuer }, true);
    const { id, name } = services.organisation;
    if (terms.badgeUntil !== null) {
      await installBadge(
        services,
        worker,
        issueBadge(issuer, { organisation: id, name, from: terms.from, expires: terms.badgeUntil }),
      );
    }
    return { clock, station, services, worker, cast, issuer, shelter: { id, name, client: services.client } };
  } catch (error) {
    await closeStage({ cast, station });
    throw error;
  }
}
