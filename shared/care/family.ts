/** A relative's side of care logs, in the console and in a browser alike. It checks each log for itself. */
import { z } from 'zod';
import { digest } from '../crypto/bytes.ts';
import { hashSchema } from '../crypto/schemas.ts';
import { errorCode, StewardError } from '../errors.ts';
import { language } from '../messages/index.ts';
import type { Network, Relay } from '../relay/network.ts';
import type { Clock, Time } from '../time.ts';
import { careApi, type CareApi } from './api.ts';
import { CareCopy } from './copy.ts';
import type { ExportFormat } from './export-formats.ts';
import { exportLog } from './export.ts';
import { Follower, waitForNews, type Sleep } from './follower.ts';
import { entriesOf, logView, summaryOf, type LogQuery, type LogSummary, type LogView } from './log-view.ts';
import { MailLanguage } from './mail-language.ts';
import { fetchPicture } from './pictures.ts';
import type { CareParams, Reach } from './protocol.ts';
import { requireEmail } from './values.ts';

/** What outlives a visit: the last checkpoint of each log, and a hash of who read it. No name and no entry. */
export const familyMemorySchema = z.strictObject({
  v: z.literal(1),
  logs: z.record(
    hashSchema,
    z.strictObject({ checkpoint: z.string().max(2000), readers: z.array(hashSchema) }),
  ),
});
export type FamilyMemory = z.infer<typeof familyMemorySchema>;

export interface FamilyHost {
  network: Pick<Network, 'request'>;
  relay: Relay;
  clock: Clock;
  sleep: Sleep;
  recall(): FamilyMemory;
  remember(memory: FamilyMemory): void;
  /** For a host that keeps the session across a reload. */
  keepSession?(session: string | null): void;
  changed(): void;
}

export interface FamilyView {
  /** Null until they sign in. */
  email: string | null;
  ended: boolean;
  reach: Reach | null;
  blindSince: Time | null;
  people: LogSummary[];
  /** Logs that this device has read for this reader, and that the relay no longer offers them. */
  missing: number;
}

export class Family {
  readonly #host: FamilyHost;
  readonly #follower: Follower;
  readonly #mail = new MailLanguage();
  #session: string | null;
  #email: string | null = null;
  #copies = new Map<string, CareCopy>();
  #reach: Reach | null = null;
  #ended = false;
  #heardAt: Time;
  #blind = false;

  constructor(host: FamilyHost, session: string | null = null) {
    this.#host = host;
    this.#session = session;
    this.#heardAt = host.clock();
    this.#follower = new Follower({
      round: () => this.#round(),
      wait: () => (this.#session ? waitForNews(this.#api, this.#copies.values()) : host.sleep(10_000)),
      settled: (error) => {
        if (errorCode(error) === 'session-ended') this.#leave(true);
        else this.#blind = error !== null;
        if (error === null) this.#heardAt = host.clock();
        host.changed();
      },
      sleep: host.sleep,
    });
  }

  view(): FamilyView {
    const email = this.#email;
    return {
      email,
      ended: this.#ended,
      reach: this.#reach,
      blindSince: this.#blind ? this.#heardAt : null,
      people: [...this.#copies.values()].map((copy) => summaryOf(copy, entriesOf(copy.log, email))),
      missing: this.#missing().length,
    };
  }

  log(id: string, query: LogQuery): LogView {
    return logView(this.#copy(id), this.#email, query);
  }

  export(id: string, format: ExportFormat): string {
    return exportLog(this.#copy(id), format);
  }

  picture(id: string, hash: string): Promise<string> {
    return fetchPicture(this.#api, id, hash);
  }

  async sendLink(typed: string): Promise<void> {
    await this.#api.call('send-link', {
      email: requireEmail(typed),
      ...(language() !== 'en' && { language: language() }),
    });
  }

  async signIn(given: CareParams<'open-link'>): Promise<void> {
    const proof = 'token' in given ? given : { ...given, email: requireEmail(given.email) };
    const { session } = await this.#api.call('open-link', proof);
    this.#leave(false);
    this.#session = session;
    this.#host.keepSession?.(session);
    await this.catchUp();
  }

  async signOut(): Promise<void> {
    const closing = this.#session && this.#api.call('close-link', {}).catch(() => null);
    this.#leave(false);
    this.#host.changed();
    await closing;
  }

  async review(review: CareParams<'review'>): Promise<void> {
    await this.#api.call('review', review).finally(() => this.catchUp());
  }

  async answer(answer: CareParams<'answer'>): Promise<void> {
    await this.#api.call('answer', answer).finally(() => this.catchUp());
  }

  /** The checkpoints stay, in case one of the logs comes back altered. */
  dismissMissing(): void {
    const memory = this.#host.recall();
    for (const id of this.#missing()) {
      const known = memory.logs[id];
      if (known) known.readers = known.readers.filter((reader) => reader !== this.#readerHash(id));
    }
    this.#host.remember(memory);
    this.#host.changed();
  }

  async catchUp(): Promise<void> {
    await this.#follower.wake();
  }

  stop(): Promise<void> {
    return this.#follower.stop();
  }

  get #api(): CareApi {
    const session = this.#session;
    return careApi(this.#host.network, this.#host.relay, session === null ? null : { session });
  }

  #copy(id: string): CareCopy {
    const copy = this.#copies.get(id);
    if (!copy) throw new StewardError('not-found');
    return copy;
  }

  #readerHash(id: string, email = this.#email ?? ''): string {
    return digest('steward/care-reader/v1', id, email);
  }

  #missing(): string[] {
    return Object.entries(this.#host.recall().logs).flatMap(([id, { readers }]) =>
      readers.includes(this.#readerHash(id)) && !this.#copies.has(id) ? [id] : [],
    );
  }

  #leave(ended: boolean): void {
    this.#session = this.#email = null;
    this.#copies = new Map();
    this.#ended = ended;
    this.#host.keepSession?.(null);
  }

  async #round(): Promise<void> {
    const api = this.#api;
    const session = this.#session;
    if (session === null) {
      this.#reach = await api.call('reach', {});
      return;
    }
    const { email, logs } = await api.call('reader', {});
    await this.#mail.tell(api, email);
    const copies = new Map<string, CareCopy>();
    for (const id of logs) {
      const kept = { checkpoint: this.#host.recall().logs[id]?.checkpoint ?? null, entries: [] };
      const copy = this.#copies.get(id) ?? (await CareCopy.open(this.#host.relay.key, id, kept));
      await copy.sync(api);
      copies.set(id, copy);
      this.#remember(copy, this.#readerHash(id, email));
    }
    // They may have signed out meanwhile.
    if (this.#session !== session) return;
    this.#email = email;
    this.#copies = copies;
  }

  #remember({ log, remembered: checkpoint }: CareCopy, reader: string): void {
    const memory = this.#host.recall();
    const known = memory.logs[log.state.id];
    if (checkpoint === null || (known?.checkpoint === checkpoint && known.readers.includes(reader))) return;
    memory.logs[log.state.id] = { checkpoint, readers: [...new Set([...(known?.readers ?? []), reader])] };
    this.#host.remember(memory);
  }
}
