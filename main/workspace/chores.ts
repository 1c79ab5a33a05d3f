import { MINUTE, type Time } from '../../shared/time.ts';
import { badgeEnding } from '../alerts/reminders.ts';
import { backUpIfDue } from '../backup/schedule.ts';
import { KeysDue } from '../consoles/keys-due.ts';
import { shareSpare } from '../consoles/spare-key.ts';
import { installArrivedBadge } from '../organisation/applying.ts';
import { sweep } from '../records/retention.ts';
import { settleKeys } from '../staff/keys.ts';
import { forgetOldChanges } from '../staff/recent-changes.ts';
import { settleRequest } from '../staff/second-administrator.ts';
import { Turns } from '../../shared/turns.ts';
import { fault } from './fault.ts';
import { putSetting, setting } from './settings.ts';
import type { Workspace } from './workspace.ts';

function warnOfBadge(workspace: Workspace): void {
  const { vault } = workspace;
  const expires = badgeEnding(workspace);
  if (expires === null || setting(vault.db, 'badgeWarnedOf') === expires) return;
  vault.transaction(() => putSetting(vault.db, 'badgeWarnedOf', expires));
  workspace.alert();
}

/** What a console does by itself, about once a minute. Nothing that goes by the date is done on a clock in doubt. */
export class Chores {
  readonly #workspace: Workspace;
  readonly #turns = new Turns();
  readonly #keysDue: KeysDue;
  #ranAt: Time = -Infinity;
  #rekeyTriedAt: Time = -Infinity;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    this.#keysDue = new KeysDue(workspace);
  }

  /** Has them done at the next tick. */
  hurry(): void {
    this.#ranAt = -Infinity;
  }

  inTurn(work: () => Promise<void> | void): Promise<void> {
    return this.#turns.take(work);
  }

  tick(): void {
    const workspace = this.#workspace;
    // Not in turn with the others: replacing the keys reconnects, which waits for them.
    this.#keysDue.tick();
    const now = workspace.host.uptime();
    if (now - this.#ranAt < MINUTE || workspace.client.link.isCatchingUp || !this.#isClockTrusted()) return;
    this.#ranAt = now;
    const chores = [
      () => installArrivedBadge(workspace),
      () => (workspace.client.link.state === 'connected' ? sweep(workspace) : undefined),
      () => warnOfBadge(workspace),
      () => settleRequest(workspace),
      () => forgetOldChanges(workspace),
      () => this.#retryRekey(now),
      () => shareSpare(workspace),
      () => backUpIfDue(workspace),
    ];
    for (const chore of chores)
      this.inTurn(() => (this.#isClockTrusted() ? chore() : this.hurry())).catch(fault);
  }

  #isClockTrusted(): boolean {
    const { client, builtIn } = this.#workspace;
    return !client.time.inDoubt && !builtIn?.clock.jump;
  }

  async #retryRekey(now: Time): Promise<void> {
    if (setting(this.#workspace.vault.db, 'rekeyDue') === null || now - this.#rekeyTriedAt < 10 * MINUTE)
      return;
    this.#rekeyTriedAt = now;
    await settleKeys(this.#workspace);
  }
}
