import { EventEmitter } from 'node:events';
import type { FastifyInstance } from 'fastify';
import { SECOND } from '../../shared/time.ts';
import type { Context } from '../context.ts';
import { InFlight } from '../in-flight.ts';
import { TimedJob, type JobRun } from '../jobs.ts';
import { Allowance } from '../limits.ts';
import { mountCalls } from '../mount.ts';
import { dealWhatIsDue } from './dealer.ts';
import { dropExpiredGroups, dropExpiredRegistrations } from './expiry.ts';
import type { GroupContext } from './feed.ts';
import { Registrar } from './registrar.ts';
import type { SendSms } from './sms.ts';
import { groupFamily } from './wire.ts';

export interface GroupOptions {
  /** Without it the registrar here takes any number, and groups say so. */
  sendSms?: SendSms | null;
  /** The address of a registrar that runs apart. */
  registrar?: string | null;
}

const EVERY = 2 * SECOND;
const WRITES_A_MINUTE = 30;

export class GroupService {
  readonly #inFlight = new InFlight();
  readonly #allowances = new Map<string, Allowance>();
  readonly #jobs: TimedJob[];

  constructor(
    app: FastifyInstance,
    relay: Context,
    { sendSms = null, registrar: elsewhere = null }: GroupOptions,
  ) {
    const context: GroupContext = { ...relay, changes: new EventEmitter().setMaxListeners(0) };
    context.news.on('group', (id) => context.changes.emit(id));
    const family = groupFamily({
      context,
      elsewhere,
      registrar: new Registrar(context, sendSms),
      gone: this.#inFlight.closing,
      mayWrite: (key) => this.#mayWrite(key),
    });
    mountCalls(app, context.limits, this.#inFlight, family);

    const job = (name: string, work: (context: GroupContext, run: JobRun) => Promise<void>): TimedJob =>
      new TimedJob({ name, every: EVERY, run: (run) => work(context, run) }, context.fault);
    this.#jobs = [
      job('registration-expiry', dropExpiredRegistrations),
      job('group-expiry', dropExpiredGroups),
      job('group-dealing', dealWhatIsDue),
    ];
  }

  /** Deals and deletes now whatever is due, as it does by itself every few seconds. */
  async catchUp(): Promise<void> {
    for (const job of this.#jobs) await job.runNow();
  }

  async close(): Promise<void> {
    await Promise.all([this.#inFlight.close(), ...this.#jobs.map((job) => job.stop())]);
  }

  #mayWrite(key: string): boolean {
    if (this.#allowances.size > 100_000) this.#allowances.clear();
    const allowance = this.#allowances.get(key) ?? new Allowance(WRITES_A_MINUTE);
    this.#allowances.set(key, allowance);
    return allowance.take(1);
  }
}
