/** The tablet, without its screen. It keeps its schedule with no network, and reports when it has one. */
import { z } from 'zod';
import { signingKey } from '../crypto/keys.ts';
import { errorCode } from '../errors.ts';
import { readCode } from '../identity/codes.ts';
import type { Language } from '../messages/languages.ts';
import type { Network } from '../relay/network.ts';
import { DAY, MINUTE, type Time } from '../time.ts';
import { agendaAt, leftUnanswered, type Agenda } from './agenda.ts';
import { careApi, type CareApi } from './api.ts';
import { MAX_MARKS, type Abilities, type CallRequest } from './calls/tablet.ts';
import { CareCopy } from './copy.ts';
import type { DoseMark } from './doses.ts';
import { Follower, waitForNews, type Sleep } from './follower.ts';
import { FURTHEST_AHEAD, withMark } from './marks.ts';
import { fetchPicture, picturesOf } from './pictures.ts';
import type { CareParams, CareReply } from './protocol.ts';
import type { Settings } from './settings.ts';
import { NEWEST } from './signed/versions.ts';
import { keptClockSchema, TabletClock, type ClockHost } from './tablet-clock.ts';
import { CLOCK, MEMORY, memorySchema, pictureName, type Memory, type TabletStore } from './tablet-memory.ts';
import type { WayIn } from './tokens.ts';

const REPORT_EVERY = MINUTE;
const DONE_KEPT = 14 * DAY;
const HELP_SHOWN = 15 * MINUTE;
const REQUEST_SHOWN = 2 * MINUTE;

export interface TabletHost extends ClockHost {
  network: Pick<Network, 'request'>;
  sleep: Sleep;
  store: TabletStore;
  battery(): Promise<CareParams<'report'>['battery']>;
  abilities?(): Abilities;
  changed(): void;
}

export interface TabletView {
  now: Time;
  /** Then `now` is only the earliest that it can be, and the agenda is empty. */
  doubtsClock: boolean;
  settings: Settings;
  agenda: Agenda;
  /** `told` only once the relay has the call and has a way to pass it on. */
  help: 'asking' | 'told' | 'untold' | null;
  /** The contact who was just asked to call. A `waiting` request is tried again, and an `untold` one is not. */
  request?: { contact: string; state: 'asking' | 'waiting' | 'told' | 'told-before' | 'untold' };
}

export type CodeProblem = 'mistyped' | 'wrong' | 'too-often' | 'offline' | 'taken';

export class Tablet {
  /** Why the last code was not taken. */
  refusal: 'spent' | 'taken' | null = null;
  readonly #host: TabletHost;
  readonly #follower: Follower;
  readonly #clock: TabletClock;
  #memory: Memory | null = null;
  #copy: CareCopy | null = null;
  #offered: WayIn | null = null;
  #picturesFor: Settings | null = null;
  #online = true;
  #helpAt: Time | null = null;
  #request: (CallRequest & { answer?: CareReply<'ask-to-call'> }) | null = null;
  #reported = { at: -Infinity, health: '' };

  private constructor(host: TabletHost, clock: TabletClock) {
    this.#host = host;
    this.#clock = clock;
    this.#follower = new Follower({
      round: () => this.#round(),
      wait: () =>
        this.#memory?.stage === 'enrolled' && this.#copy
          ? waitForNews(this.#api(this.#memory), [this.#copy])
          : host.sleep(MINUTE),
      settled: (error) => {
        this.#online = error === null;
        host.changed();
      },
      sleep: host.sleep,
    });
  }

  /** Needs no network. `way` is the code in the start URL, if there is one. */
  static async open(host: TabletHost, way: WayIn | null): Promise<Tablet> {
    const { store } = host;
    const memory = memorySchema.safeParse(await store.get(MEMORY)).data ?? null;
    const copy = memory && (await CareCopy.open(memory.relay.key, memory.log, memory));
    const offset = memory?.offset ?? 0;
    const kept = keptClockSchema.safeParse(await store.get(CLOCK)).data ?? {
      v: 1,
      offset,
      reached: Math.max(host.clock() + offset, copy?.log.lines.at(-1)?.time ?? 0),
      doubt: null,
    };
    const clock = new TabletClock(host, kept, (state) => void store.set(CLOCK, state).catch(() => undefined));
    const tablet = new Tablet(host, clock);
    tablet.#memory = memory;
    tablet.#copy = copy;
    tablet.#offered = way?.secret === memory?.code ? null : way;
    void tablet.catchUp();
    return tablet;
  }

  get stage(): Memory['stage'] | 'new' {
    return this.#offered ? 'enrolling' : (this.#memory?.stage ?? 'new');
  }

  /** Set once care has ended: the language in which to say so. */
  get farewell(): Language | null {
    return this.#memory?.farewell ?? null;
  }

  /** Its log has an entry that is too new for it. It goes on with the settings that it had before that entry. */
  get needsUpdate(): boolean {
    return this.#copy !== null && this.#copy.log.state.firstNewer !== null;
  }

  /** Null until it has settings. */
  view(): TabletView | null {
    const memory = this.#memory;
    const log = this.#copy?.log;
    if (!memory || !log || log.state.version === 0) return null;
    const { settings } = log.state;
    const { now, doubted } = this.#clock.read();
    const agenda = agendaAt(doubted ? [] : log.plans, now, memory.done);
    const help = this.#helpState(memory, now);
    return { now, doubtsClock: doubted, settings, agenda, help, request: this.#requestState(now) };
  }

  /** In base64url. Null while it has not arrived. */
  async picture(hash: string): Promise<string | null> {
    return z.string().safeParse(await this.#host.store.get(pictureName(hash))).data ?? null;
  }

  /** With no `due` it is a medicine that is taken as needed. A press for what is not on offer counts for nothing. */
  async confirm({ id, due }: { id: string; due?: Time }): Promise<void> {
    const view = this.view();
    const isOffered =
      due === undefined
        ? view?.agenda.asNeeded.some((one) => one.id === id && one.notBefore === null)
        : view?.agenda.prompts.some((one) => one.id === id && one.due === due);
    if (!view || !isOffered) {
      this.#host.changed();
      return;
    }
    this.#mark({ reminder: id, due: due ?? view.now, at: view.now });
    await this.#tell();
  }

  /** For a tablet that cannot make calls. */
  async askToCall(contact: string): Promise<void> {
    const memory = this.#memory;
    if (!memory || !this.#copy?.log.state.settings.contacts[contact]) return;
    const request = { contact, at: this.#now() };
    // A second tap is the same request.
    if (this.#requestState(request.at)?.contact === contact) return;
    this.#request = { ...request };
    memory.calls = [...memory.calls.filter((one) => one.contact !== contact), request];
    await this.#tell();
  }

  /** Sets it up by a typed code, which the relay at `url` exchanges for what a start URL carries. */
  async enterCode(url: string, typed: string): Promise<CodeProblem | null> {
    if (this.stage === 'enrolled') return 'taken';
    const code = readCode(typed);
    if (code === null) return 'mistyped';
    try {
      const api = careApi(this.#host.network, { url, key: '' }, null);
      const { key, log, secret } = await api.call('open-typed-code', { code });
      this.#offered = { relay: { url, key }, log, secret };
    } catch (error) {
      if (errorCode(error) === 'tablet-code-spent') return 'wrong';
      return errorCode(error) === 'rate-limited' ? 'too-often' : 'offline';
    }
    this.refusal = null;
    this.#host.changed();
    await this.catchUp();
    return null;
  }

  async askForHelp(): Promise<void> {
    this.#helpAt = this.#now();
    if (this.#memory) this.#memory.help = [...this.#memory.help, this.#helpAt].slice(-50);
    await this.#tell();
  }

  closeHelp(): void {
    this.#helpAt = null;
    this.#host.changed();
  }

  async catchUp(): Promise<void> {
    await this.#follower.wake();
  }

  stop(): Promise<void> {
    return this.#follower.stop();
  }

  #now(): Time {
    return this.#clock.read().now;
  }

  #mark(mark: DoseMark): void {
    const version = this.#copy?.log.state.version;
    if (this.#memory) this.#memory.done = withMark(this.#memory.done, { ...mark, version, sent: false });
  }

  /** Only a tablet that was showing a prompt can say that nobody answered it. */
  async #markUnanswered(): Promise<void> {
    const { now, doubted } = this.#clock.read();
    if (doubted) return;
    const doses = leftUnanswered(this.#copy?.log.plans ?? [], now, this.#memory?.done ?? []);
    for (const { id, due } of doses) this.#mark({ reminder: id, due, at: null });
    if (doses.length > 0) await this.#save().catch(() => undefined);
  }

  #helpState({ help }: Memory, now: Time): TabletView['help'] {
    if (this.#helpAt === null || now - this.#helpAt > HELP_SHOWN) return null;
    if (help.length > 0) return this.#online ? 'asking' : 'untold';
    return this.#copy?.status?.mail === 'working' ? 'told' : 'untold';
  }

  #requestState(now: Time): TabletView['request'] {
    if (!this.#request || now - this.#request.at > REQUEST_SHOWN) return undefined;
    const { contact, answer } = this.#request;
    if (!answer) return { contact, state: this.#online ? 'asking' : 'waiting' };
    const isHeldUp = answer !== 'untold' && this.#copy?.status?.mail !== 'working';
    return { contact, state: isHeldUp ? 'waiting' : answer };
  }

  #api({ relay, secret }: Memory): CareApi {
    return careApi(this.#host.network, relay, { device: signingKey(secret), clock: this.#host.clock });
  }

  #save(): Promise<void> {
    return this.#host.store.set(MEMORY, this.#memory);
  }

  /** A full disk must not stop a call for help. */
  async #tell(): Promise<void> {
    this.#host.changed();
    await Promise.allSettled([this.#save(), this.catchUp()]);
  }

  async #adopt(memory: Memory): Promise<void> {
    this.#copy = await CareCopy.open(memory.relay.key, memory.log, memory);
    this.#memory = memory;
  }

  /** A link alone must not move a working tablet to a log that its family does not read. */
  async #takeOffer({ relay, log, secret: code }: WayIn, isWorking: boolean): Promise<void> {
    const held = this.#memory;
    const isSameLog = held?.log === log && held.relay.key === relay.key;
    if (isWorking) {
      if (!isSameLog) this.refusal = 'taken';
      return;
    }
    const fresh = { checkpoint: null, entries: [], help: [], calls: [], done: isSameLog ? held.done : [] };
    const memory: Memory = {
      ...fresh,
      v: 2,
      relay,
      log,
      code,
      secret: signingKey().secret,
      stage: 'enrolling',
    };
    // One that still has settings gives them up only for a code that works.
    if (held?.stage === 'enrolled' && !(await this.#enrol(memory))) return;
    await this.#adopt(memory);
    await this.#save();
  }

  /** Asking twice does no harm. */
  async #enrol(memory: Memory): Promise<boolean> {
    try {
      await this.#api(memory).call('enrol-tablet', { log: memory.log, code: memory.code });
      return true;
    } catch (error) {
      if (!['tablet-code-spent', 'not-found'].includes(errorCode(error))) throw error;
      this.refusal = 'spent';
      return false;
    }
  }

  /** False once its log has been cut or rewritten, or no longer knows it. */
  async #keepUp(memory: Memory): Promise<boolean> {
    try {
      await this.#exchange(memory);
    } catch (error) {
      if (this.#offered && ['not-allowed', 'not-found'].includes(errorCode(error))) return false;
      throw error;
    }
    return this.#memory?.stage === 'enrolled' && !this.#copy?.hasDiverged;
  }

  async #round(): Promise<void> {
    await this.#markUnanswered();
    // First, since the tablet may have been revoked in order to take the new code.
    const isWorking = this.#memory?.stage === 'enrolled' && (await this.#keepUp(this.#memory));
    if (this.#offered) await this.#takeOffer(this.#offered, isWorking);
    this.#offered = null;
    const memory = this.#memory;
    if (memory?.stage !== 'enrolling') return;
    if (!(await this.#enrol(memory))) return this.#forget(memory);
    memory.stage = 'enrolled';
    await this.#exchange(memory);
  }

  async #exchange(memory: Memory): Promise<void> {
    const api = this.#api(memory);
    const copy = this.#copy;
    if (!copy) return;
    // A call for help waits for no download. If it is refused, the log says why.
    if (memory.help.length > 0) await this.#report(api, memory, copy).catch(() => undefined);
    const askedAt = this.#host.clock();
    await copy.sync(api);
    if (copy.log.state.formerTablets.has(signingKey(memory.secret).key)) return this.#forget(memory);
    // A new tablet must not prompt for a dose that was confirmed on the one before.
    for (const done of copy.status?.done ?? []) memory.done = withMark(memory.done, { ...done, sent: true });
    const moved = copy.alarm === null && copy.status ? this.#clock.set(copy.status.time, askedAt) : 0;
    if (moved !== 0) this.#afterClockMoved(memory, moved);
    const isNew = copy.checkpoint === copy.remembered && memory.entries.length !== copy.log.size;
    if (isNew) Object.assign(memory, { checkpoint: copy.checkpoint, entries: [...copy.log.texts] });
    if (isNew || moved !== 0) await this.#save().catch(() => undefined);
    this.#host.changed();
    await this.#report(api, memory, copy);
    await this.#passOnRequests(api, memory);
    await this.#fetchPictures(api, memory, copy.log.state.settings);
  }

  #afterClockMoved(memory: Memory, by: number): void {
    const now = this.#now();
    memory.done = memory.done.filter(({ due, at }) => at !== null || due <= now);
    // What was just pressed stays on the screen for as long as it would have.
    if (this.#helpAt !== null) this.#helpAt += by;
    if (this.#request) this.#request.at += by;
  }

  async #passOnRequests(api: CareApi, memory: Memory): Promise<void> {
    for (const request of memory.calls) {
      const answer = await api.call('ask-to-call', { log: memory.log, ...request });
      if (this.#request?.contact === request.contact) this.#request.answer ??= answer;
      memory.calls = memory.calls.filter((one) => one !== request);
      await this.#save().catch(() => undefined);
    }
  }

  async #report(api: CareApi, memory: Memory, copy: CareCopy): Promise<void> {
    const state = { applied: copy.log.state.version, alarm: copy.alarm, ...this.#host.abilities?.() };
    const unsent = memory.done.filter(({ sent }) => !sent).slice(0, MAX_MARKS);
    const help = [...memory.help];
    const now = this.#now();
    const health = JSON.stringify(state);
    const hasNews = unsent.length + help.length > 0;
    if (!hasNews && health === this.#reported.health && Math.abs(now - this.#reported.at) < REPORT_EVERY)
      return;
    const done = unsent.map(({ sent: _sent, ...mark }) => mark);
    await api.call('report', {
      log: memory.log,
      ...state,
      battery: await this.#host.battery(),
      reads: NEWEST.act,
      done,
      help,
    });
    this.#reported = { at: unsent.length === MAX_MARKS ? -Infinity : now, health };
    for (const one of unsent) one.sent = true;
    memory.done = memory.done.filter(
      ({ sent, due }) => !sent || (due > now - DONE_KEPT && due <= now + FURTHEST_AHEAD),
    );
    memory.help = memory.help.filter((at) => !help.includes(at));
    if (hasNews) await this.#save().catch(() => undefined);
    if (unsent.length === MAX_MARKS) await this.#report(api, memory, copy);
  }

  async #fetchPictures(api: CareApi, memory: Memory, settings: Settings): Promise<void> {
    if (this.#picturesFor === settings) return;
    const { store } = this.#host;
    const hashes = picturesOf(settings);
    await store.keepOnly([MEMORY, CLOCK, ...hashes.map(pictureName)]);
    for (const hash of hashes) {
      // The rest can come after a call for help.
      if (memory.help.length > 0) return;
      if ((await this.picture(hash)) !== null) continue;
      const picture = await fetchPicture(api, memory.log, hash).catch((error: unknown) => {
        if (errorCode(error) === 'picture-unreadable') return null;
        throw error;
      });
      if (picture !== null) await store.set(pictureName(hash), picture);
    }
    this.#picturesFor = settings;
  }

  /** It keeps only the code, so that the same start URL does not try again. */
  async #forget(memory: Memory): Promise<void> {
    const state = this.#copy?.log.state;
    const farewell = state && state.endedAt !== null ? state.settings['person.language'] : undefined;
    const nothing = { checkpoint: null, entries: [], done: [], help: [], calls: [] };
    await this.#adopt({ ...memory, ...nothing, stage: 'revoked', farewell });
    await this.#save();
    await this.#host.store.keepOnly([MEMORY, CLOCK]);
  }
}
