import type { Bytes } from '../crypto/bytes.ts';
import { signText, type SigningKey } from '../crypto/keys.ts';
import { StewardError } from '../errors.ts';
import type { Device } from '../identity/address.ts';
import type { Wire } from '../statement/schema.ts';
import type { Time } from '../time.ts';
import { readFrame, writeFrame } from './frame.ts';
import type { Network, Relay, Socket } from './network.ts';
import {
  CALLS,
  relayFrameSchema,
  SIGN_IN_CONTEXT,
  signInText,
  SUCCESSOR_CONTEXT,
  type ClientFrame,
  type Directory,
  type Method,
  type Params,
  type Reply,
} from './protocol.ts';

export interface Letter {
  sequence: number;
  /** The sender's key, on the relay's word. It routes replies, and authorises nothing. */
  from: string;
  envelope: Bytes;
}

export type SessionEnd = 'unreachable' | 'key-changed';

export interface SessionListener {
  /** `mark` is missing on a relay of revision 1. */
  opened(relayTime: Time, mark: number | undefined): void;
  revoked?(keyLog: Wire[]): void;
  directory(directory: Directory): void;
  mail(letters: Letter[]): void;
  /** Called once. A refused phone hears `unreachable`, like any other fault. */
  ended(reason: SessionEnd): void;
}

interface Pending {
  resolve(result: unknown): void;
  reject(error: StewardError): void;
}

/** One connection to the relay, from the challenge to its end. */
export class Session {
  readonly #socket: Socket;
  readonly #relay: Relay;
  readonly #device: Device;
  readonly #listener: SessionListener;
  readonly #successor: SigningKey | undefined;
  readonly #pending = new Map<number, Pending>();
  #state: 'opening' | 'open' | 'ended' = 'opening';
  #calls = 0;
  /** How many frames have arrived, by which a silent connection is noticed. */
  heard = 0;
  revision = 1;

  constructor(
    network: Network,
    relay: Relay,
    device: Device,
    listener: SessionListener,
    successor?: SigningKey,
  ) {
    this.#successor = successor;
    this.#relay = relay;
    this.#device = device;
    this.#listener = listener;
    this.#socket = network.connect(`${relay.url.replace(/^http/, 'ws')}/v1/session`);
    this.#socket.binaryType = 'arraybuffer';
    this.#socket.addEventListener('message', ({ data }) => {
      try {
        this.#receive(data);
      } catch {
        this.end();
      }
    });
    for (const type of ['close', 'error'] as const) {
      this.#socket.addEventListener(type, () => {
        this.end();
      });
    }
  }

  get isOpen(): boolean {
    return this.#state === 'open';
  }

  /** @throws `relay-unreachable`, or the code with which the relay refused. */
  async call<M extends Method>(method: M, params: Params<M>, envelopes: Bytes[] = []): Promise<Reply<M>> {
    if (!this.isOpen) throw new StewardError('relay-unreachable');
    const id = this.#calls++;
    const result = await new Promise((resolve, reject) => {
      this.#pending.set(id, { resolve, reject });
      this.#send({ type: 'call', id, method, params }, envelopes);
    });
    const parsed = CALLS[method].result.safeParse(result);
    if (!parsed.success) throw new StewardError('relay-unreachable');
    return parsed.data as Reply<M>;
  }

  end(reason: SessionEnd = 'unreachable'): void {
    if (this.#state === 'ended') return;
    this.#state = 'ended';
    this.#socket.close();
    for (const pending of this.#pending.values()) pending.reject(new StewardError('relay-unreachable'));
    this.#pending.clear();
    this.#listener.ended(reason);
  }

  #send(frame: ClientFrame, envelopes: Bytes[] = []): void {
    this.#socket.send(writeFrame(frame, envelopes));
  }

  #signIn(relay: string, challenge: string): void {
    if (relay !== this.#relay.key) {
      this.end('key-changed');
      return;
    }
    const { signing, mailboxSalt } = this.#device;
    const text = signInText(relay, challenge);
    const next = this.revision >= 2 ? this.#successor : undefined;
    this.#send({
      type: 'sign-in',
      key: signing.key,
      salt: mailboxSalt,
      sig: signText(signing, SIGN_IN_CONTEXT, text),
      successor: next && { key: next.key, sig: signText(next, SUCCESSOR_CONTEXT, text) },
    });
  }

  #receive(data: unknown): void {
    if (this.#state === 'ended' || !(data instanceof ArrayBuffer)) return;
    this.heard += 1;
    const { header, envelopes } = readFrame(new Uint8Array(data));
    const frame = relayFrameSchema.safeParse(header).data;
    switch (frame?.type) {
      case 'challenge':
        this.revision = frame.revision ?? 1;
        this.#signIn(frame.relay, frame.challenge);
        return;
      case 'welcome':
        this.#state = 'open';
        this.#listener.directory(frame.directory);
        this.#listener.opened(frame.time, frame.mark);
        return;
      case 'revoked':
        this.#listener.revoked?.(frame.statements);
        return;
      case 'directory':
        this.#listener.directory(frame.directory);
        return;
      case 'mail':
        this.#listener.mail(
          frame.items.map((item, index) => ({ ...item, envelope: envelopes[index] ?? new Uint8Array() })),
        );
        return;
      case 'reply':
        this.#pending.get(frame.id)?.resolve(frame.result);
        this.#pending.delete(frame.id);
        return;
      case 'refusal':
        this.#pending.get(frame.id)?.reject(new StewardError(frame.error));
        this.#pending.delete(frame.id);
        return;
      case undefined:
        // A frame from a newer relay.
        return;
    }
  }
}
