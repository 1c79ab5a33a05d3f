/** A relative's side of care logs, in the console and in a browser alike. It checks each log for itself. */
import { errorCode, StewardError } from '../errors.ts';
import { signedBy } from '../log/checkpoint.ts';
import { language } from '../messages/index.ts';
import type { Network } from '../relay/network.ts';
import type { Time } from '../time.ts';
import { careApi, type CareApi } from './api.ts';
import type { ExportFormat } from './export-formats.ts';
import { exportLog } from './export.ts';
import { noteExpected, noteMailed, type FamilyMemory } from './family-memory.ts';
import { Followed, type FollowedLog, type FollowingHost } from './followed.ts';
import { Follower } from './follower.ts';
import { entriesOf, logView, summaryOf, type LogQuery, type LogSummary, type LogView } from './log-view.ts';
import { careVerifierKey } from './log.ts';
import { MailLanguage } from './mail-language.ts';
import { fetchPicture } from './pictures.ts';
import type { CareParams, CareReply, Reach } from './protocol.ts';
import { RecordReader } from './record/reader.ts';
import { familyToken, type FamilyLink } from './tokens.ts';
import { readEmail, requireEmail } from './values.ts';

export { familyMemorySchema, type FamilyMemory } from './family-memory.ts';

export interface FamilyHost extends FollowingHost {
  network: Pick<Network, 'request'>;
  /** For a host that keeps the session across a reload. */
  keepSession?(session: string | null): void;
}

/** What came of a link from a mail. `person` is null until its button has been pressed. */
export type LinkView =
  | { is: 'accept' | 'object'; person: string | null }
  /** `foreign`: its checkpoint is not signed by this relay. */
  | { is: 'damaged' | 'foreign' };

export type FollowedPerson = LogSummary & Pick<FollowedLog, 'stale' | 'comparedWith'>;

export interface FamilyView {
  /** Null until they sign in. */
  email: string | null;
  ended: boolean;
  reach: Reach | null;
  blindSince: Time | null;
  link: LinkView | null;
  /** The log that a link named. */
  asked: string | null;
  people: FollowedPerson[];
  /** Logs that the relay offers, and that are not among `people`. */
  unread: { coming: number; failed: number };
  /** Logs that this device knows, and that the relay does not give. */
  missing: number;
  invited: CareReply<'invitations'>;
}

const UNINVITED = { invitations: [], more: 0 };

export class Family {
  readonly #host: FamilyHost;
  readonly #follower: Follower;
  readonly #mail = new MailLanguage();
  readonly #checkpoints = new Map<string, string>();
  #session: string | null;
  /** The address that they signed in with, where they typed it. Otherwise the relay's word has to do. */
  #typed: string | null = null;
  #followed: Followed | null = null;
  #news: string[] = [];
  #invited: FamilyView['invited'] = UNINVITED;
  #link: { view: LinkView; terms?: FamilyLink } | null = null;
  #asked: string | null = null;
  #reach: Reach | null = null;
  #ended = false;
  #heardAt: Time;
  #blind = false;
  #wakes = 0;

  constructor(host: FamilyHost, session: string | null = null) {
    this.#host = host;
    this.#session = session;
    this.#heardAt = host.clock();
    this.#follower = new Follower({
      round: () => this.#round(),
      wait: () => this.#wait(),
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
    const followed = this.#followed;
    const email = followed?.email ?? null;
    return {
      email,
      ended: this.#ended,
      reach: this.#reach,
      blindSince: this.#blind ? this.#heardAt : null,
      link: this.#link?.view ?? null,
      asked: this.#asked,
      people: (followed?.all() ?? []).map(({ copy, ...standing }) => ({
        ...summaryOf(copy, entriesOf(copy.log, email)),
        ...standing,
      })),
      unread: followed?.unread() ?? { coming: 0, failed: 0 },
      missing: followed?.missing().length ?? 0,
      invited: this.#invited,
    };
  }

  log(id: string, query: LogQuery): LogView {
    const { copy, alarm } = this.#log(id);
    if (this.#followed) this.#followed.first = id;
    return { ...logView(copy, this.#followed?.email ?? null, query), alarm };
  }

  export(id: string, format: ExportFormat): string {
    return exportLog(this.#log(id).copy, format);
  }

  doses(id: string): RecordReader {
    const { copy, alarm } = this.#log(id);
    return new RecordReader(copy, this.#api, this.#host, alarm);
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
    this.#typed = 'email' in proof ? proof.email : null;
    this.#host.keepSession?.(session);
    await this.catchUp();
  }

  async signOut(): Promise<void> {
    const closing = this.#session && this.#api.call('close-link', {}).catch(() => null);
    this.#leave(false);
    this.#link = this.#asked = null;
    this.#host.changed();
    await closing;
  }

  /** Takes in a link from a mail, before the first `catchUp`. It sends nothing, since mail scanners open links too. */
  takeLink(text: string): void {
    let terms: FamilyLink;
    try {
      terms = familyToken.read(text);
    } catch {
      this.#link = { view: { is: 'damaged' } };
      return;
    }
    const { log } = terms;
    const checkpoint = terms.to === 'check' ? terms.checkpoint : null;
    if (checkpoint !== null && !signedBy(checkpoint, careVerifierKey(this.#host.relay.key, log))) {
      this.#link = { view: { is: 'foreign' } };
      return;
    }
    if (terms.to === 'accept' || terms.to === 'object')
      this.#link = { view: { is: terms.to, person: null }, terms };
    if (checkpoint !== null) this.#checkpoints.set(log, checkpoint);
    this.#asked = log;
    this.#note((memory) => {
      memory.asked = log;
      if (checkpoint !== null) noteMailed(memory, log, checkpoint);
    });
  }

  /** Accepts or objects, as the link offers. */
  async actOnLink(): Promise<void> {
    const terms = this.#link?.terms;
    if (terms?.to !== 'accept' && terms?.to !== 'object') throw new StewardError('not-found');
    const { log, secret } = terms;
    const { person } = await (terms.to === 'object'
      ? this.#api.call('object-by-link', { log, secret, notice: terms.notice })
      : this.#api.call('accept-by-link', { log, secret }));
    this.#link = { view: { is: terms.to, person } };
    await this.catchUp();
  }

  dismissLink(): void {
    this.#link = null;
    this.#host.changed();
  }

  async answerInvitation(answer: CareParams<'answer-invitation'>): Promise<void> {
    if (!answer.accepts && this.#asked === answer.log) this.#asked = null;
    await this.#api.call('answer-invitation', answer).finally(() => this.#refresh(answer.log));
  }

  async review(review: CareParams<'review'>): Promise<void> {
    await this.#api.call('review', review).finally(() => this.#refresh(review.log));
  }

  async reviewMany(reviews: CareParams<'review-many'>): Promise<void> {
    await this.#api.call('review-many', reviews).finally(() => this.#refresh(reviews.log));
  }

  async answer(answer: CareParams<'answer'>): Promise<void> {
    await this.#api.call('answer', answer).finally(() => this.#refresh(answer.log));
  }

  dismissMissing(): void {
    const followed = this.#followed;
    this.#note((memory) => followed?.missing().forEach((id) => noteExpected(memory, id, followed.email)));
    this.#host.changed();
  }

  async catchUp(): Promise<void> {
    this.#wakes += 1;
    this.#news = [];
    await this.#follower.wake();
  }

  async stop(): Promise<void> {
    await this.#follower.stop();
    this.#followed?.close();
  }

  get #api(): CareApi {
    const session = this.#session;
    return careApi(this.#host.network, this.#host.relay, session === null ? null : { session });
  }

  #log(id: string): FollowedLog {
    const log = this.#followed?.get(id);
    if (!log) throw new StewardError('not-found');
    return log;
  }

  #refresh(log: string): Promise<void> {
    if (this.#followed) this.#followed.first = log;
    return this.catchUp();
  }

  #note(change: (memory: FamilyMemory) => void): void {
    const memory = this.#host.recall();
    change(memory);
    this.#host.remember(memory);
  }

  #leave(ended: boolean): void {
    this.#followed?.close();
    this.#session = this.#typed = this.#followed = null;
    this.#invited = UNINVITED;
    this.#ended = ended;
    this.#host.keepSession?.(null);
  }

  async #wait(): Promise<void> {
    const wakes = this.#wakes;
    if (!this.#followed) return this.#host.sleep(10_000);
    const news = await this.#followed.news();
    // A wait that was cut short must not narrow the round that cut it.
    if (wakes === this.#wakes) this.#news = news;
  }

  #follow(api: CareApi, email: string): Followed {
    const followed = new Followed(this.#host, api, email, this.#checkpoints);
    followed.first = this.#asked;
    if (this.#host.recall().asked) this.#note((memory) => delete memory.asked);
    return followed;
  }

  async #round(): Promise<void> {
    const api = this.#api;
    const session = this.#session;
    const news = this.#news.splice(0);
    if (session === null) {
      this.#reach = await api.call('reach', {});
      return;
    }
    if (!this.#followed) this.#asked ??= this.#host.recall().asked ?? null;
    const [{ email, logs }, invited] = await Promise.all([
      api.call('reader', {}),
      // An older relay has no invitations, and no log should wait on them.
      api.call('invitations', this.#asked ? { first: this.#asked } : {}).catch(() => this.#invited),
    ]);
    await this.#mail.tell(api, email);
    // They may have signed out meanwhile.
    if (this.#session !== session) return;
    this.#invited = invited;
    this.#followed ??= this.#follow(api, this.#typed ?? readEmail(email));
    await this.#followed.round(logs, news);
  }
}
