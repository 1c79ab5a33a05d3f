import { actId, type SignedAct } from '../../../shared/care/acts.ts';
import type { CareApi } from '../../../shared/care/api.ts';
import { CareCopy } from '../../../shared/care/copy.ts';
import { picturesIn, stillWanted, type Patch } from '../../../shared/care/patch.ts';
import { fetchPicture, picturesOf } from '../../../shared/care/pictures.ts';
import { applyFact } from '../../../shared/care/rules.ts';
import type { Settings } from '../../../shared/care/settings.ts';
import type { CareState } from '../../../shared/care/state.ts';
import { errorCode, isOutage, StewardError, type ErrorCode } from '../../../shared/errors.ts';
import { MAX_ENTRY_LENGTH } from '../../../shared/log/entry.ts';
import type { Vault } from '../../core/vault/vault.ts';
import { LogStore } from './store.ts';

/** Room for what the relay adds to an act. */
const ENTRY_FRAME = 500;
/** These say nothing about the act, so it waits. */
const PASSING: readonly ErrorCode[] = ['session-ended', 'clock-differs', 'computer-unknown'];

function apply(state: CareState, signed: SignedAct, index: number): void {
  applyFact(state, { action: 'signed', signed, ip: '' }, { index, time: signed.body.at });
}

/** One person in care: the checked copy of their log, and the acts that are on their way to it. */
export class PersonInCare {
  readonly id: string;
  readonly copy: CareCopy;
  readonly store: LogStore;
  readonly #vault: Vault;
  #stored: number;
  #erased = false;
  #picturesFor: Settings | null = null;

  private constructor(vault: Vault, store: LogStore, copy: CareCopy) {
    this.#vault = vault;
    this.store = store;
    this.copy = copy;
    this.id = copy.log.state.id;
    this.#stored = copy.log.size;
  }

  static async open(vault: Vault, relayKey: string, id: string): Promise<PersonInCare> {
    const store = new LogStore(vault.db, id);
    const { checkpoint, status } = store.notes();
    const copy = await CareCopy.open(relayKey, id, { checkpoint, entries: store.entries() });
    copy.status = status;
    copy.checkedAt = copy.checkpoint === null ? null : (status?.time ?? null);
    return new PersonInCare(vault, store, copy);
  }

  /** The state as it will be once the outbox has gone through. */
  expected(): CareState {
    const { state, size } = this.copy.log;
    const waiting = this.store.outbox().filter(({ id, refusal }) => !refusal && !state.acts.has(id));
    if (waiting.length === 0) return state;
    const ahead = structuredClone(state);
    for (const [offset, { signed }] of waiting.entries()) {
      try {
        apply(ahead, signed, size + offset);
      } catch (error) {
        // The relay will refuse it too, and that is when it is shown.
        if (!(error instanceof StewardError)) throw error;
      }
    }
    return ahead;
  }

  /** @throws what the relay would refuse the act with. */
  check(signed: SignedAct): void {
    if (JSON.stringify(signed).length > MAX_ENTRY_LENGTH - ENTRY_FRAME) throw new StewardError('too-large');
    apply(structuredClone(this.expected()), signed, this.copy.log.size + this.store.outbox().length);
  }

  /** Saves an act, and drops from the draft what it has done. */
  enqueue(signed: SignedAct): void {
    this.#vault.transaction(() => {
      this.store.note({});
      this.store.enqueue(actId(signed.body), signed);
      this.store.note({ draft: this.draft() });
    });
  }

  draft({ settings }: CareState = this.expected()): Patch {
    return stillWanted(settings, this.store.notes().draft);
  }

  async picture(api: CareApi, hash: string): Promise<string> {
    const held = this.store.picture(hash);
    if (held !== undefined) return held;
    const picture = await fetchPicture(api, this.id, hash);
    this.#vault.transaction(() => this.store.putPicture(hash, picture));
    return picture;
  }

  /** In order. The relay takes the same act only once, so one whose answer was lost is simply sent again. */
  async flush(api: CareApi): Promise<void> {
    for (const { id, signed, sent, refusal } of this.store.outbox()) {
      if (sent || refusal) continue;
      const outcome = await this.#send(api, signed).then(
        () => null,
        (error: unknown) => {
          if (isOutage(error) || PASSING.includes(errorCode(error))) throw error;
          return errorCode(error);
        },
      );
      this.#vault.transaction(() => this.store.settle(id, outcome));
    }
  }

  /** From here on it writes nothing, though a round with the relay may still be under way. */
  erase(): void {
    this.#vault.transaction(() => this.store.erase());
    this.#erased = true;
  }

  async sync(api: CareApi): Promise<void> {
    const { copy, store } = this;
    const isUnborn = store.outbox().some(({ signed, sent }) => signed.body.log === null && !sent);
    if (isUnborn) return;
    try {
      await copy.sync(api);
    } catch (error) {
      if (!['not-allowed', 'not-found'].includes(errorCode(error))) throw error;
      copy.status = null;
      if (!this.#erased) this.#vault.transaction(() => store.note({ removed: true, status: null }));
      return;
    }
    if (this.#erased) return;
    // After an alarm the vault keeps the history that this computer last found in order.
    const isSound = copy.checkpoint === copy.remembered;
    const isNews = copy.status?.stamp !== store.notes().status?.stamp;
    this.#vault.transaction(() => {
      store.note({ removed: false, ...(isNews && { status: copy.status }) });
      if (!isSound) return;
      store.note({ checkpoint: copy.checkpoint });
      store.putEntries(copy.log.texts, this.#stored);
      for (const { id } of store.outbox()) if (copy.log.state.acts.has(id)) store.dequeue(id);
    });
    if (isSound) this.#stored = copy.log.size;
  }

  /** So that the portal works offline. One that cannot be had now is asked for again when it is shown. */
  async fetchPictures(api: CareApi): Promise<void> {
    const { settings } = this.copy.log.state;
    if (this.#picturesFor === settings) return;
    this.#picturesFor = settings;
    for (const hash of picturesOf(settings)) await this.picture(api, hash);
  }

  async #send(api: CareApi, signed: SignedAct): Promise<void> {
    const { act } = signed.body;
    for (const hash of 'patch' in act ? picturesIn(act.patch) : []) {
      const picture = this.store.picture(hash);
      if (picture !== undefined) await api.call('put-picture', { log: this.id, picture });
    }
    await api.call('submit', { signed });
  }
}
