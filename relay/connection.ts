import type { WebSocket } from '@fastify/websocket';
import { randomText, type Bytes } from '../shared/crypto/bytes.ts';
import { verifyText } from '../shared/crypto/keys.ts';
import { errorCode, StewardError } from '../shared/errors.ts';
import { mailboxOf } from '../shared/identity/address.ts';
import { readFrame, writeFrame } from '../shared/relay/frame.ts';
import {
  clientFrameSchema,
  REVISION,
  SIGN_IN_CONTEXT,
  signInText,
  SUCCESSOR_CONTEXT,
  type ClientFrame,
  type RelayFrame,
} from '../shared/relay/protocol.ts';
import { runCall, type RelayCall } from './calls.ts';
import type { Context } from './context.ts';
import { MailboxDelivery } from './delivery.ts';
import { refusedBy } from './enforcement.ts';
import type { OpenSession } from './hub.ts';
import { keyLogOf } from './key-logs.ts';
import { Allowance } from './limits.ts';
import { markOf } from './marks.ts';
import { SESSION_CALLS, type SessionRequest } from './session-calls.ts';

const SIGN_IN_BYTES = 1024;
const MAX_WAITING_FRAMES = 64;
const MAX_WAITING_BYTES = 16 * 1024 * 1024;

type SignIn = Extract<ClientFrame, { type: 'sign-in' }>;

/**
 * One WebSocket, from the challenge on. Whatever goes wrong, it ends the same way, with no closing frame, so a
 * refused phone sees what it would see of a network fault.
 */
export class Connection {
  readonly #context: Context;
  readonly #socket: WebSocket;
  readonly #challenge = randomText();
  #session: OpenSession | null = null;
  #delivery: MailboxDelivery | null = null;
  readonly #allowance: Allowance;
  #finishing = false;
  #ended = false;
  #alive = true;
  #waiting = { frames: 0, bytes: 0 };
  /** Frames are dealt with one at a time, in order. */
  work: Promise<void> = Promise.resolve();

  constructor(context: Context, socket: WebSocket) {
    this.#context = context;
    this.#socket = socket;
    this.#allowance = new Allowance(context.limits.callsAMinute);
    socket.on('pong', () => (this.#alive = true));
    socket.on('message', (data: Buffer) => this.#queue(data));
    socket.on('close', () => this.cut());
    this.#send({
      type: 'challenge',
      v: 1,
      relay: context.key.key,
      challenge: this.#challenge,
      revision: REVISION,
    });
  }

  cut(): void {
    this.#ended = true;
    if (this.#session) this.#context.hub.remove(this.#session);
    this.#socket.terminate();
  }

  async finish(): Promise<void> {
    this.#finishing = true;
    await this.work;
    this.cut();
  }

  /** Every 30 seconds. It also ends a connection that has not signed in by then. */
  checkPulse(): void {
    if (this.#alive && this.#delivery) this.#socket.ping();
    else this.cut();
    this.#alive = false;
  }

  #send(frame: RelayFrame, envelopes: Uint8Array[] = []): void {
    if (this.#socket.bufferedAmount > MAX_WAITING_BYTES) this.cut();
    if (!this.#ended) this.#socket.send(writeFrame(frame, envelopes));
  }

  #fail(error: unknown): void {
    if (!(error instanceof StewardError) && !this.#ended) this.#context.fault(error);
    this.cut();
  }

  #queue(data: Buffer): void {
    if (this.#finishing) return;
    const waiting = this.#waiting;
    waiting.bytes += data.length;
    if (++waiting.frames > MAX_WAITING_FRAMES || waiting.bytes > MAX_WAITING_BYTES) this.cut();
    this.work = this.work
      .then(async () => {
        if (!this.#ended) await this.#receive(data as Bytes);
        waiting.frames -= 1;
        waiting.bytes -= data.length;
      })
      .catch((error: unknown) => this.#fail(error));
  }

  async #receive(data: Bytes): Promise<void> {
    if (!this.#session && data.length > SIGN_IN_BYTES) throw new StewardError('too-large');
    const { header, envelopes } = readFrame(data);
    const frame = clientFrameSchema.safeParse(header).data;
    const session = this.#session;
    const delivery = this.#delivery;
    if (frame?.type === 'sign-in' && !session) return this.#signIn(frame);
    if (frame?.type !== 'call' || !session || !delivery) throw new StewardError('bad-input');

    const { id, method, params } = frame;
    const call: RelayCall<SessionRequest> = SESSION_CALLS[method];
    const request = { context: this.#context, key: session.key, delivery, envelopes };
    try {
      const cost = call.costsByLength
        ? Math.min(Math.ceil(data.length / 2048), this.#context.limits.callsAMinute)
        : 1;
      if (!this.#allowance.take(cost)) throw new StewardError('rate-limited');
      const result = await runCall(call, { params, verify: () => request });
      this.#send({ type: 'reply', id, result });
    } catch (error) {
      if (!(error instanceof StewardError)) throw error;
      this.#context.counts.refused(error.code);
      this.#send({ type: 'refusal', id, error: errorCode(error) });
    }
  }

  /** A revoked console is told why. Its successor may still collect its mail, since a phone that is cut off writes to no other. */
  async #requireAccepted({ key, successor }: SignIn): Promise<void> {
    const context = this.#context;
    const refuser = await refusedBy(context, key);
    if (refuser === null) return;
    const log = await keyLogOf(context, refuser);
    if (log && successor && log.consoles.includes(successor.key)) {
      const text = signInText(context.key.key, this.#challenge);
      if (await verifyText(successor.key, SUCCESSOR_CONTEXT, text, successor.sig)) return;
    }
    if (log && !this.#ended) {
      const frame: RelayFrame = { type: 'revoked', statements: log.wires };
      await new Promise((resolve) => this.#socket.send(writeFrame(frame), resolve));
    }
    throw new StewardError('not-allowed');
  }

  async #signIn(frame: SignIn): Promise<void> {
    const context = this.#context;
    const { key, salt, sig } = frame;
    const genuine = await verifyText(key, SIGN_IN_CONTEXT, signInText(context.key.key, this.#challenge), sig);
    if (!genuine || this.#ended) throw new StewardError('not-allowed');

    const mailbox = mailboxOf(key, salt);
    const push = (): void => void this.#delivery?.push().catch((error: unknown) => this.#fail(error));
    // Listed before the check, so that a suspension which lands meanwhile still cuts it.
    this.#session = {
      key,
      mailbox,
      wake: push,
      tell: (directory) => {
        if (this.#delivery) this.#send({ type: 'directory', directory });
      },
      cut: () => this.cut(),
    };
    context.hub.add(this.#session);
    await this.#requireAccepted(frame);
    const mark = await markOf(context.store, key);

    this.#delivery = new MailboxDelivery(context.mailboxes, mailbox, (frame, bodies) =>
      this.#send(frame, bodies),
    );
    this.#send({
      type: 'welcome',
      time: Math.floor(context.clock()),
      directory: context.issuers.directory,
      mark,
    });
    push();
  }
}
