import { EventEmitter, setMaxListeners } from 'node:events';
import type { FastifyInstance } from 'fastify';
import { utf8 } from '../../shared/crypto/bytes.ts';
import { verifyText } from '../../shared/crypto/keys.ts';
import { StewardError } from '../../shared/errors.ts';
import { CONTEXTS, GROUP_CALLS, groupRequestSchema, type GroupMethod } from '../../shared/groups/protocol.ts';
import { isShallow } from '../../shared/relay/frame.ts';
import { SECOND } from '../../shared/time.ts';
import { Turns } from '../../shared/turns.ts';
import type { Context } from '../context.ts';
import { Allowance } from '../limits.ts';
import { framed } from '../routes.ts';
import { GROUP_HANDLERS, type Call } from './calls.ts';
import { dealWhatIsDue, dropExpired } from './dealer.ts';
import type { GroupContext } from './feed.ts';
import { Registrar } from './registrar.ts';
import type { SendSms } from './sms.ts';

export interface GroupOptions {
  /** Without it the registrar here takes any number, and groups say so. */
  sendSms?: SendSms | null;
  /** The address of a registrar that runs apart. */
  registrar?: string | null;
}

const BODY_LIMITS: Partial<Record<GroupMethod, number>> = { send: 2_000_000, admit: 200_000 };
const REGISTRARS: readonly GroupMethod[] = ['registrar', 'send-code', 'confirm'];
const WRITES_A_MINUTE = 30;
/** A crowd shares a few network addresses, and each of its phones asks again after every message. */
const CROWD = 20;

export class GroupService {
  readonly #call: Omit<Call, 'key'>;
  readonly #closing = new AbortController();
  readonly #turns = new Turns();
  readonly #running = new Set<Promise<unknown>>();
  readonly #allowances = new Map<string, Allowance>();
  #isBusy = false;
  readonly #timer = setInterval(() => {
    if (!this.#isBusy) void this.catchUp();
  }, 2 * SECOND);

  constructor(
    app: FastifyInstance,
    relay: Context,
    { sendSms = null, registrar: elsewhere = null }: GroupOptions,
  ) {
    const context: GroupContext = { ...relay, changes: new EventEmitter().setMaxListeners(0) };
    context.news.on('group', (id) => context.changes.emit(id));
    setMaxListeners(0, this.#closing.signal);
    this.#call = {
      context,
      elsewhere,
      registrar: new Registrar(context, sendSms),
      gone: this.#closing.signal,
    };

    for (const method of Object.keys(GROUP_CALLS) as GroupMethod[]) {
      const url = `/v1/groups/${method}`;
      const max = context.limits.requestsAMinute * (method === 'sync' || method === 'wait' ? CROWD : 1);
      // A registrar that runs apart is called from another relay's page.
      const headers = REGISTRARS.includes(method)
        ? { 'access-control-allow-origin': '*', 'access-control-allow-headers': 'content-type' }
        : {};
      app.options(url, (_, reply) => reply.headers(headers).code(204).send());
      app.post(
        url,
        { bodyLimit: BODY_LIMITS[method] ?? 32_000, config: { rateLimit: { max } } },
        async ({ body }, reply) => {
          void reply.headers({ ...headers, 'cache-control': 'no-store' });
          const answer = this.#answer(method, body);
          this.#running.add(answer);
          const result = await answer.finally(() => this.#running.delete(answer));
          return reply.type('application/json').send(JSON.stringify(result ?? null));
        },
      );
    }
  }

  /** Deals and deletes now whatever is due, as it does by itself every few seconds. */
  catchUp(): Promise<void> {
    const { context, gone } = this.#call;
    return this.#turns.take(async () => {
      if (gone.aborted) return;
      this.#isBusy = true;
      await dropExpired(context)
        .then(() => dealWhatIsDue(context, () => gone.aborted))
        .catch((error: unknown) => context.fault(error));
      this.#isBusy = false;
    });
  }

  async close(): Promise<void> {
    clearInterval(this.#timer);
    this.#closing.abort();
    await Promise.allSettled([...this.#running, this.catchUp()]);
  }

  #mayWrite(key: string): boolean {
    if (this.#allowances.size > 100_000) this.#allowances.clear();
    const allowance = this.#allowances.get(key) ?? new Allowance(WRITES_A_MINUTE);
    this.#allowances.set(key, allowance);
    return allowance.take(1);
  }

  async #answer(method: GroupMethod, body: unknown): Promise<unknown> {
    if (this.#call.gone.aborted) throw new StewardError('relay-unreachable');
    const { text, signed } = framed(body, groupRequestSchema).header;
    let params: unknown;
    try {
      params = GROUP_CALLS[method].params.parse(isShallow(utf8(text)) && JSON.parse(text));
    } catch {
      throw new StewardError('bad-input');
    }
    if (signed && !(await verifyText(signed.key, CONTEXTS.request, `${method}\n${text}`, signed.sig)))
      throw new StewardError('not-allowed');
    const key = signed?.key ?? '';
    if (method === 'send' && !this.#mayWrite(key)) throw new StewardError('rate-limited');
    return (GROUP_HANDLERS[method] as (call: Call, params: unknown) => unknown)(
      { ...this.#call, key },
      params,
    );
  }
}
