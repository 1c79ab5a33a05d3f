import type { Client } from '../../shared/client/client.ts';
import type { Time } from '../../shared/time.ts';
import type { Turns } from '../../shared/turns.ts';
import type { AuditLog } from './audit/log.ts';
import type { Witnessing } from './audit/witnessing.ts';
import type { Chores } from './chores.ts';
import type { GuardedClock } from './guarded-clock.ts';
import type { Progress } from './progress.ts';
import type { BuiltInRelay } from './relay/built-in.ts';
import type { Watch } from './relay/watch.ts';
import type { Vault } from './vault/vault.ts';

/** What an organisation's open vault and its connection give to features. Each feature picks those that it needs. */
export interface CoreServices {
  readonly vault: Vault;
  readonly audit: AuditLog;
  readonly organisation: { id: string; name: string };
  /** These three are replaced by `reconnect`, so do not keep them across it. */
  readonly client: Client;
  readonly builtIn: { relay: BuiltInRelay; clock: GuardedClock } | null;
  readonly witnessing: Witnessing;
  readonly watch: Watch;
  readonly chores: Chores;
  readonly progress: Progress;
  /** For whatever copies the vault or changes its keyring. */
  readonly fileTurns: Turns;
  /** The best guess at the time: where this computer's clock differs from the relay's, the relay's. */
  readonly now: () => Time;
  /** Draws a worker's attention. Under a decoy, which has nothing to show for it, that waits. */
  readonly alert: () => void;
  /** Tells the screen, once for everything that happens in this turn. */
  readonly announce: () => void;
  /** Has `change` store another relay or key, then connects with whichever is stored. */
  readonly reconnect: (change: () => void) => Promise<void>;
}
