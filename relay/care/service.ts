import type { FastifyInstance } from 'fastify';
import { readerWith } from '../../shared/care/readers.ts';
import { StewardError } from '../../shared/errors.ts';
import { SECOND } from '../../shared/time.ts';
import type { Context } from '../context.ts';
import { pinSetting } from '../database.ts';
import { InFlight } from '../in-flight.ts';
import { TimedJob, type JobRun } from '../jobs.ts';
import { mountCalls } from '../mount.ts';
import type { Care, CareOptions, CareSettings } from './care.ts';
import { doDuties } from './duties.ts';
import { dropExpiredLinks } from './links.ts';
import { append, CareLogs, logsOf } from './logs.ts';
import { dropExpiredMail, sendDueMail } from './mail-queue.ts';
import { Sealer } from './sealer.ts';
import { careFamily } from './wire.ts';

const EVERY = 2 * SECOND;

/** Care logs, family sign-in and mail, on one relay. */
export class CareService {
  readonly #care: Care;
  readonly #inFlight = new InFlight();
  /** In the order in which `catchUp` does them: duties queue mail. */
  readonly #jobs: TimedJob[];

  private constructor(app: FastifyInstance, context: Context, options: CareOptions, sealer: Sealer) {
    const care: Care = {
      ...context,
      options: { ...options },
      sealer,
      logs: new CareLogs(),
      listeningSince: context.clock(),
      dutiesRanAt: Date.now(),
      post: () => void mail.runNow(),
    };
    this.#care = care;
    context.news.on('care', (log) => care.logs.changes.emit(log));
    mountCalls(app, context.limits, this.#inFlight, careFamily(care, this.#inFlight));

    const job = (name: string, work: (care: Care, run: JobRun) => Promise<void>): TimedJob =>
      new TimedJob({ name, every: EVERY, run: (run) => work(care, run) }, context.fault);
    const mail = job('care-mail', sendDueMail);
    this.#jobs = [
      job('care-duties', doDuties),
      job('care-link-expiry', dropExpiredLinks),
      job('care-mail-expiry', dropExpiredMail),
      mail,
    ];
  }

  /** @throws `vault-damaged` if the database was sealed under another storage key. */
  static async start(app: FastifyInstance, context: Context, options: CareOptions): Promise<CareService> {
    const sealer = new Sealer(options.storageKey);
    const check = sealer.blind('check');
    if ((await pinSetting(context.store, 'care-key', check)) !== check)
      throw new StewardError('vault-damaged');
    return new CareService(app, context, options, sealer);
  }

  /** Mail that was failing is tried again at once. */
  async configure(settings: CareSettings): Promise<void> {
    Object.assign(this.#care.options, settings);
    await this.#care.store.updateTable('mail').set({ next_at: 0 }).where('tries', '>', 0).execute();
    this.#care.post();
  }

  /** Its clock has leapt, as after sleep, so the time that it missed is no tablet's silence. */
  woke(): void {
    this.#care.listeningSince = this.#care.clock();
  }

  /** Does now whatever is due, as the relay does by itself every few seconds. */
  async catchUp(): Promise<void> {
    for (const job of this.#jobs) await job.runNow();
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
    await Promise.all([this.#inFlight.close(), ...this.#jobs.map((job) => job.stop())]);
  }
}
