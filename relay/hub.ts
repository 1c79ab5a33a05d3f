import type { Directory } from '../shared/relay/protocol.ts';
import { SESSIONS_PER_KEY } from './limits.ts';

export interface OpenSession {
  key: string;
  mailbox: string;
  /** There is new mail. */
  wake(): void;
  tell(directory: Directory): void;
  /** Drops the connection as a network fault would. */
  cut(): void;
}

/** The sessions that are open on this relay. */
export class Hub {
  /** Under the key and under the mailbox, which cannot be mistaken for each other. */
  readonly #sessions = new Map<string, Set<OpenSession>>();

  add(session: OpenSession): void {
    const others = [...(this.#sessions.get(session.key) ?? [])];
    if (others.length >= SESSIONS_PER_KEY) others[0]?.cut();
    for (const name of [session.key, session.mailbox]) {
      this.#sessions.set(name, (this.#sessions.get(name) ?? new Set<OpenSession>()).add(session));
    }
  }

  remove(session: OpenSession): void {
    for (const name of [session.key, session.mailbox]) {
      const sessions = this.#sessions.get(name);
      sessions?.delete(session);
      if (sessions?.size === 0) this.#sessions.delete(name);
    }
  }

  wake(mailbox: string): void {
    for (const session of this.#sessions.get(mailbox) ?? []) session.wake();
  }

  cut(key: string): void {
    for (const session of [...(this.#sessions.get(key) ?? [])]) session.cut();
  }

  tell(directory: Directory): void {
    for (const [name, sessions] of this.#sessions) {
      for (const session of sessions) if (session.key === name) session.tell(directory);
    }
  }
}
