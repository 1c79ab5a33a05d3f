import { setMaxListeners } from 'node:events';
import type { FastifyInstance } from 'fastify';
import {
  CARE_CALLS,
  REQUEST_CONTEXT,
  requestSchema,
  requestText,
  type CareMethod,
} from '../../shared/care/protocol.ts';
import { readerWith } from '../../shared/care/readers.ts';
import { verifyText } from '../../shared/crypto/keys.ts';
import { StewardError } from '../../shared/errors.ts';
import { SECOND } from '../../shared/time.ts';
import type { Context } from '../context.ts';
import { pinSetting } from '../database.ts';
import { framed } from '../routes.ts';
import { HANDLERS, type Call } from './calls.ts';
import type { Care, CareOptions, CareSettings } from './care.ts';
import { doDuties } from './duties.ts';
import { dropExpiredLinks } from './links.ts';
import { append, CareLogs, logsOf } from './logs.ts';
import { sendDueMail } from './mail-queue.ts';
import { Sealer } from './sealer.ts';

const EVERY = 2 * SECOND;
const LARGE: readonly CareMethod[] = ['submit', 'put-picture'];

/** Care logs, family sign-in and mail, on one relay. */
export class CareService {
  readonly #care: Care;
  readonly #closing = new AbortController();
  readonly #running = new Set<Promise<unknown>>();
  readonly #duties = this.#oneAtATime(async () => {
    await doDuties(this.#care, () => this.#closing.signal.aborted);
    await dropExpiredLinks(this.#care);
  });
  readonly #mail = this.#oneAtATime(() => sendDueMail(this.#care, () => this.#closing.signal.aborted));
  readonly #timer = setInterval(() => void Promise.all([this.#duties(), this.#mail()]), EVERY);

  private constructor(context: Context, options: CareOptions, sealer: Sealer) {
    setMaxListeners(0, this.#closing.signal);
    this.#care = {
      ...context,
      options: { ...options },
      sealer,
      logs: new CareLogs(),
      post: () => void this.#mail(),
    };
    context.news.on('care', (log) => this.#care.logs.changes.emit(log));
  }

  /** @throws `vault-damaged` if the database was sealed under another storage key. */
  static async start(app: FastifyInstance, context: Context, options: CareOptions): Promise<CareService> {
    const sealer = new Sealer(options.storageKey);
    const check = sealer.blind('check');
    if ((await pinSetting(context.store, 'care-key', check)) !== check)
      throw new StewardError('vault-damaged');
    const service = new CareService(context, options, sealer);
    for (const method of Object.keys(CARE_CALLS) as CareMethod[]) {
      app.post(
        `/v1/care/${method}`,
        { bodyLimit: LARGE.includes(method) ? 1_000_000 : 64_000 },
        async ({ body, ip }, reply) => {
          const result = await service.#track(service.#answer(method, body, ip));
          return reply
            .header('cache-control', 'no-store')
            .type('application/json')
            .send(JSON.stringify(result ?? null));
        },
      );
    }
    return service;
  }

  /** Mail that was failing is tried again at once. */
  async configure(settings: CareSettings): Promise<void> {
    Object.assign(this.#care.options, settings);
    await this.#care.store.updateTable('mail').set({ next_at: 0 }).where('tries', '>', 0).execute();
    this.#care.post();
  }

  /** Does now whatever is due, as the relay does by itself every few seconds. */
  async catchUp(): Promise<void> {
    await this.#duties();
    await this.#mail();
  }

  /** The operator's power. Returns how many logs the reader was removed from, each of which records it. */
  async removeReader(email: string, only?: string): Promise<number> {
    const care = this.#care;
    const removed = await care.logs.withEach(
      care,
      async (store) => (await logsOf(care, store, email)).filter((id) => id === (only ?? id)),
      (opened) =>
        append(opened, { action: 'operator.removed', reader: readerWith(opened.log.state, email) ?? '' }),
    );
    return removed.length;
  }

  async close(): Promise<void> {
    clearInterval(this.#timer);
    this.#closing.abort();
    await Promise.allSettled(this.#running);
  }

  #track<T>(work: Promise<T>): Promise<T> {
    this.#running.add(work);
    return work.finally(() => this.#running.delete(work));
  }

  /** Each call resolves after a run that began later than it did. Calls that come during a run share the next. */
  #oneAtATime(work: () => Promise<void>): () => Promise<void> {
    let current = Promise.resolve();
    let next: Promise<void> | null = null;
    const run = async (): Promise<void> => {
      next = null;
      if (!this.#closing.signal.aborted)
        await this.#track(work()).catch((error: unknown) => this.#care.fault(error));
    };
    return () => (next ??= current = current.then(run));
  }

  async #answer(method: CareMethod, body: unknown, ip: string): Promise<unknown> {
    const care = this.#care;
    const gone = this.#closing.signal;
    if (gone.aborted) throw new StewardError('relay-unreachable');
    const { device, session, params } = framed(body, requestSchema).header;
    const parsed = CARE_CALLS[method].params.safeParse(params);
    if (!parsed.success) throw new StewardError('bad-input');
    if (
      device &&
      !(await verifyText(
        device.key,
        REQUEST_CONTEXT,
        requestText(care.key.key, method, device.at, params),
        device.sig,
      ))
    ) {
      throw new StewardError('not-allowed');
    }
    const later: Call['later'] = (work) => {
      void this.#track(new Promise((resolve) => setImmediate(resolve)).then(work)).catch((error: unknown) =>
        care.fault(error),
      );
    };
    return (HANDLERS[method] as (call: Call, params: unknown) => unknown)(
      { care, ip, device, session, gone, later },
      parsed.data,
    );
  }
}
