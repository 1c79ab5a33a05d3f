import { setTimeout as delay } from 'node:timers/promises';
import type { Link } from '../../../shared/client/link.ts';
import { encode } from '../../../shared/crypto/bytes.ts';
import { errorCode, StewardError } from '../../../shared/errors.ts';
import { openCheckpoint } from '../../../shared/log/checkpoint.ts';
import { SECOND } from '../../../shared/time.ts';
import { Turns } from '../../../shared/turns.ts';
import type { AuditLog } from './log.ts';

const EVERY_TICKS = 5;
const PATIENCE = 3 * SECOND;

/** Leaves the log's checkpoints with the relay. Entries that are cut off here then show against its copy. */
export class Witnessing {
  readonly #audit: AuditLog;
  readonly #link: Link;
  readonly #turns = new Turns();
  #offered = 0;
  #ticks = 0;
  /** The relay holds a checkpoint that this log does not extend. */
  conflict = false;

  constructor(audit: AuditLog, link: Link) {
    this.#audit = audit;
    this.#link = link;
  }

  tick(): void {
    if (this.#ticks++ % EVERY_TICKS === 0 && this.#isBehind()) void this.exchange();
  }

  /** Offers the present checkpoint. Resolves to the one that the relay then holds, or null if it cannot be asked. */
  exchange(): Promise<{ note: string; size: number } | null> {
    const turn = this.#turns.take(() => this.#exchange()).catch(() => null);
    return Promise.race([turn, delay(PATIENCE, null, { ref: false })]);
  }

  async finish(): Promise<void> {
    if (this.#isBehind()) await this.exchange();
  }

  #isBehind(): boolean {
    return this.#link.isOpen && this.#audit.size() !== this.#offered;
  }

  async #exchange(): Promise<{ note: string; size: number } | null> {
    const { session } = this.#link;
    const key = this.#audit.verifierKey();
    const { note } = await session.call('witnessed', { key });
    // Only our own signature makes it a checkpoint, so a relay cannot raise a false alarm.
    const held = note === null ? null : { note, size: openCheckpoint(note, key).size };
    const ours = this.#audit.checkpoint();
    try {
      if (held && held.size > ours.size) throw new StewardError('checkpoint-conflict');
      const proof = held ? this.#audit.consistencyProof(held.size, ours.size).map(encode) : [];
      await session.call('witness', { key, note: ours.note, proof });
      this.conflict = false;
    } catch (error) {
      if (errorCode(error) !== 'checkpoint-conflict') throw error;
      this.conflict = held !== null;
    }
    this.#offered = ours.size;
    return this.conflict ? held : ours;
  }
}
