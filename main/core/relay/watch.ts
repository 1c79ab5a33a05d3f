import type { Client } from '../../../shared/client/client.ts';
import type { StatusView } from '../../../shared/session/views.ts';
import { MINUTE, type Time } from '../../../shared/time.ts';
import type { AuditLog } from '../audit/log.ts';
import { putSetting, setting } from '../vault/settings.ts';
import type { Vault } from '../vault/vault.ts';
import { WATCH } from './settings.ts';

/** Knows since when the console has been blind, across restarts, and logs each outage once. */
export class Watch {
  readonly #vault: Vault;
  readonly #audit: AuditLog;
  #saved: { ranAt: Time; heardAt: Time; lost: boolean };

  constructor(vault: Vault, audit: AuditLog) {
    this.#vault = vault;
    this.#audit = audit;
    this.#saved = setting(vault.db, WATCH);
  }

  /** Returns whether the relay was lost or regained. */
  update(client: Client, closing = false): boolean {
    const { state, quietAt } = client.link;
    const before = this.#saved;
    const lost = state === 'connecting' ? before.lost : state !== 'connected';
    const current = { ranAt: Math.floor(client.time.now()), heardAt: quietAt ?? before.heardAt, lost };
    const turned = lost !== before.lost;
    if (!turned && !closing && Math.abs(current.ranAt - before.ranAt) < MINUTE) return false;

    this.#vault.transaction(() => {
      putSetting(this.#vault.db, WATCH, current);
      if (turned)
        this.#audit.append({
          action: lost ? 'relay.lost' : 'relay.regained',
          worker: null,
          person: null,
          details: {},
        });
    });
    this.#saved = current;
    return turned;
  }

  relay({ link, time }: Client, portInUse: boolean): StatusView['relay'] {
    const since = link.quietAt ?? this.#saved.heardAt;
    if (portInUse) return { state: 'blind', since, reason: 'port-in-use' };
    if (link.state === 'unreachable' || link.state === 'key-changed')
      return { state: 'blind', since, reason: link.state };
    // After sleep a socket looks open until it has been tried.
    return { state: time.inDoubt && time.difference === null ? 'connecting' : link.state };
  }
}
