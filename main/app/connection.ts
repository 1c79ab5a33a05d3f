import { nodeNetwork } from '../../relay/index.ts';
import { Client, type ClientOptions } from '../../shared/client/client.ts';
import { Witnessing } from '../core/audit/witnessing.ts';
import { fault } from '../core/fault.ts';
import { GuardedClock } from '../core/guarded-clock.ts';
import type { WorkspaceHost } from '../core/host.ts';
import { builtInAddress, BuiltInRelay } from '../core/relay/built-in.ts';
import { vaultStore } from '../core/relay/client-store.ts';
import { BUILT_IN_RELAY, HOSTED_RELAY, RELAY_MOVING, WATCH } from '../core/relay/settings.ts';
import type { CoreServices } from '../core/services.ts';
import { setting } from '../core/vault/settings.ts';
import { currentIssuers, pins } from '../features/sync/pinned-issuers.ts';
import { OWN_KEYS } from '../features/sync/settings.ts';

export type RelayConnection = Pick<CoreServices, 'client' | 'builtIn' | 'witnessing'>;

type Hooks = Pick<ClientOptions, 'pretends' | 'readsUntil' | 'listener'>;

/** To whichever relay is stored, with whichever keys are. `doubted` says that nothing vouches for the clock. */
export function connect(
  { vault, audit }: Pick<CoreServices, 'vault' | 'audit'>,
  host: WorkspaceHost,
  doubted: boolean,
  hooks: Hooks,
): RelayConnection {
  const hosted = setting(vault.db, HOSTED_RELAY);
  const local = setting(vault.db, BUILT_IN_RELAY);
  const { ranAt } = setting(vault.db, WATCH);
  const own = setting(vault.db, OWN_KEYS);
  const guarded = hosted ? null : new GuardedClock(host.clock, host.uptime, ranAt, doubted);
  const clock = guarded?.now ?? host.clock;
  const client = new Client({
    ...hooks,
    device: own.console,
    formerDevices: own.formerConsoles,
    trustedUntil: hosted && doubted ? ranAt : undefined,
    identity: own.id,
    relay: hosted ?? builtInAddress(local),
    network: nodeNetwork,
    clock,
    store: vaultStore(vault),
    pins: () => pins(vault.db),
    duressContacts: () => host.duressContacts?.() ?? [],
  });
  const builtIn = guarded && {
    clock: guarded,
    relay: new BuiltInRelay(local, {
      clock,
      issuers: () => currentIssuers(vault.db),
      openDatabase: (key) => host.openRelayDatabase(key),
      fault,
      pages: host.pages,
      groups: { sendSms: host.sendSms?.bind(host) },
      isMoving: () => setting(vault.db, RELAY_MOVING),
    }),
  };
  return { client, builtIn, witnessing: new Witnessing(audit, client.link) };
}
