import { Worker } from 'node:worker_threads';
import type { CallResult } from '../../shared/ipc/contract.ts';
import { answerAtFirst } from '../app/first-screen.ts';
import type { PathQuestion, ThreadSettings, ToVault, ToWindow, WindowOrder } from '../app/thread-messages.ts';
import type { IncomingCall } from '../core/actions/dispatcher.ts';
import { Replies } from '../core/replies.ts';

/** What the vault's thread may ask of the window's. */
export interface WindowServices {
  obey(order: WindowOrder): void;
  ask(question: PathQuestion): Promise<string | null>;
  /** It has ended without being asked to. */
  died: (error: unknown) => void;
}

/** The window's end of the vault's thread. Nothing here waits for that thread, which may be busy for a long time. */
export class VaultThread {
  readonly #script: string;
  readonly #settings: ThreadSettings;
  readonly #window: WindowServices;
  readonly #results = new Replies<CallResult<unknown>>();
  #thread: Worker | undefined;
  #closed: ((cleanly: boolean) => void) | undefined;
  /** Whether a real workspace is receiving. */
  isWatching = false;

  constructor(script: string, settings: ThreadSettings, window: WindowServices) {
    this.#script = script;
    this.#settings = settings;
    this.#window = window;
  }

  /** The first call that needs it starts it too. Loading it takes a core that the first screen wants. */
  start(): Worker {
    if (this.#thread) return this.#thread;
    const thread = new Worker(this.#script, { workerData: this.#settings });
    thread.on('message', (message: ToWindow) => this.#take(message));
    thread.on('error', this.#window.died);
    thread.on('exit', () => {
      if (!this.#closed) this.#window.died(null);
    });
    return (this.#thread = thread);
  }

  async dispatch(call: IncomingCall): Promise<CallResult<unknown>> {
    const early = this.#thread ? null : answerAtFirst(this.#settings, call);
    return early ?? this.#results.ask((id) => this.#send({ kind: 'call', id, call }));
  }

  hide(): void {
    this.#send({ kind: 'hide' });
  }

  /** Resolves to whether it closed the vault cleanly. */
  close(): Promise<boolean> {
    if (!this.#thread) return Promise.resolve(true);
    return new Promise((resolve) => {
      this.#closed = resolve;
      this.#send({ kind: 'close' });
    });
  }

  #send(message: ToVault): void {
    this.start().postMessage(message);
  }

  #take(message: ToWindow): void {
    const window = this.#window;
    if (message.kind === 'result') {
      this.isWatching = message.isWatching;
      this.#results.answer(message.id, message.result);
    } else if (message.kind === 'ask') {
      const answer = (path: string | null): void => this.#send({ kind: 'path', id: message.id, path });
      window.ask(message.question).then(answer, () => answer(null));
    } else if (message.kind === 'closed') this.#closed?.(message.cleanly);
    else window.obey(message);
  }
}
