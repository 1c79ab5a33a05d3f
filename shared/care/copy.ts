import { equalBytes } from '@noble/curves/utils.js';
import { errorCode } from '../errors.ts';
import { openCheckpoint, type Checkpoint } from '../log/checkpoint.ts';
import type { Time } from '../time.ts';
import { isAuthentic } from './acts.ts';
import type { CareApi } from './api.ts';
import { readEntry, type Alarm } from './entries.ts';
import { CareLog, careVerifierKey } from './log.ts';
import type { CareStatus } from './protocol.ts';

/** What a device keeps between runs. A reader's browser keeps the checkpoint alone, with no entries. */
export interface Kept {
  checkpoint: string | null;
  entries: readonly string[];
}

async function signaturesHold(text: string): Promise<boolean> {
  const entry = readEntry(text);
  return entry.is !== 'readable' || entry.fact.action !== 'signed' || isAuthentic(entry.fact.signed);
}

/**
 * One device's checked copy of a care log. It takes entries only if, hashed after those that it has, they give the
 * root that the relay signed. That proves at once that each is in the log, that none is left out, and that the log
 * grew from the last checkpoint. Call `sync` one at a time.
 */
export class CareCopy {
  readonly log: CareLog;
  /** For `steward verify --key`. */
  readonly key: string;
  /** For all of `log`. */
  checkpoint: string | null = null;
  /** The longest checkpoint that this device has seen and found in order. This is the one to keep. */
  remembered: string | null;
  /** Unsigned: the relay's word on the tablet and on mail. */
  status: CareStatus | null = null;
  /** By the relay's clock, when the history was last fetched and found in order. */
  checkedAt: Time | null = null;
  #diverged: Alarm | null = null;

  private constructor(relayKey: string, id: string, remembered: string | null) {
    this.log = new CareLog(id);
    this.key = careVerifierKey(relayKey, id);
    this.remembered = remembered;
  }

  static async open(
    relayKey: string,
    id: string,
    kept: Kept = { checkpoint: null, entries: [] },
  ): Promise<CareCopy> {
    const copy = new CareCopy(relayKey, id, kept.checkpoint);
    const head = copy.#opened(kept.checkpoint);
    // What was kept is checked too, or whoever can write to a tablet's storage could set it unseen.
    if (head?.size === kept.entries.length && equalBytes(copy.log.rootWith(kept.entries), head.root)) {
      await copy.#add(kept.entries);
      copy.checkpoint = kept.checkpoint;
    }
    return copy;
  }

  /** The relay's history is not the one that this device knows, so the copy has stopped growing. */
  get hasDiverged(): boolean {
    return this.#diverged !== null;
  }

  get alarm(): Alarm | null {
    return (
      this.#diverged ??
      (this.log.lines.some(({ valid, unchecked }) => !valid && !unchecked) ? 'forged' : null)
    );
  }

  /**
   * Fetches what is new. After an alarm the copy stays as it was.
   * @throws `relay-unreachable`, or the code with which the relay refused.
   */
  async sync(api: CareApi): Promise<void> {
    for (let more = true; more;) {
      const page = await api
        .call('sync', { log: this.log.state.id, from: this.log.size })
        .catch((error: unknown) => {
          // The relay has no such log, and this device knows that it had.
          if (errorCode(error) === 'not-found' && this.remembered !== null) return null;
          throw error;
        });
      this.status = page?.status ?? this.status;
      const fault = page ? this.#faultIn(page) : 'shortened';
      if (fault || !page) {
        this.#diverged = fault;
        return;
      }
      await this.#add(page.entries);
      this.checkpoint = page.checkpoint;
      more = page.entries.length > 0 && this.log.size < page.size;
    }
    this.#diverged = this.#faultAgainstMemory();
    if (this.#diverged) return;
    this.remembered = this.checkpoint;
    this.checkedAt = this.status?.time ?? null;
  }

  #opened(note: string | null): Checkpoint | null {
    try {
      return note === null ? null : openCheckpoint(note, this.key);
    } catch {
      return null;
    }
  }

  #faultIn({ checkpoint, entries }: { checkpoint: string; entries: string[] }): Alarm | null {
    const head = this.#opened(checkpoint);
    if (head && head.size < this.log.size) return 'shortened';
    const fits =
      head?.size === this.log.size + entries.length && equalBytes(this.log.rootWith(entries), head.root);
    return fits ? null : 'rewritten';
  }

  #faultAgainstMemory(): Alarm | null {
    if (this.remembered === null || this.remembered === this.checkpoint) return null;
    const head = this.#opened(this.remembered);
    if (head && head.size > this.log.size) return 'shortened';
    return head && equalBytes(this.log.rootAt(head.size), head.root) ? null : 'rewritten';
  }

  async #add(texts: readonly string[]): Promise<void> {
    const authentic = await Promise.all(texts.map(signaturesHold));
    texts.forEach((text, index) => this.log.add(text, authentic[index] === true));
  }
}
