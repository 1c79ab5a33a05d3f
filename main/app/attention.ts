import { MINUTE } from '../../shared/time.ts';
import type { WorkspaceHost } from '../core/host.ts';
import { setting } from '../core/vault/settings.ts';
import type { Vault } from '../core/vault/vault.ts';
import { SCREEN_POLICY } from '../features/staff/settings.ts';

/** How often a locked console repeats itself about something urgent that nobody has taken on. */
const REPEAT_EVERY = 5 * MINUTE;

/** Tells the screen that something has changed, and a worker that something needs them. */
export class Attention {
  readonly #host: WorkspaceHost;
  readonly #vault: Vault;
  #announcement: NodeJS.Immediate | undefined;
  #alertDue = false;
  #remindedAt: number | null = null;
  #inDecoy = false;
  #hasChanged = false;
  /** Who has the screens open. */
  watcher: string | null = null;

  constructor(host: WorkspaceHost, vault: Vault) {
    this.#host = host;
    this.#vault = vault;
  }

  watchedBy(worker: string | null, decoy: boolean): void {
    this.watcher = worker;
    this.#inDecoy = decoy;
    this.#remindedAt = this.#host.uptime();
    this.announce();
  }

  alert(): void {
    this.#alertDue = true;
    this.announce();
  }

  announce(): void {
    this.#hasChanged = true;
    this.#announcement ??= setImmediate(() => {
      this.#announcement = undefined;
      if (this.#alertDue && !this.#inDecoy) {
        this.#alertDue = false;
        this.#remindedAt = this.#host.uptime();
        this.#host.alert(this.#hasSound());
      }
      this.#host.changed();
    });
  }

  /** `isUnanswered` is asked only when a locked console would sound again, and then once for each change. */
  repeatIf(isUnanswered: () => boolean): void {
    const now = this.#host.uptime();
    if (this.watcher !== null || now - (this.#remindedAt ?? Infinity) < REPEAT_EVERY) return;
    if (!this.#hasChanged) return;
    this.#hasChanged = false;
    if (isUnanswered()) this.alert();
  }

  stop(): void {
    clearImmediate(this.#announcement);
  }

  #hasSound(): boolean {
    try {
      return setting(this.#vault.db, SCREEN_POLICY).sound;
    } catch {
      return true;
    }
  }
}
