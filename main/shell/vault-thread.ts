import { Worker } from 'node:worker_threads';
import type { CallResult } from '../../shared/ipc/contract.ts';
import type { PathQuestion, ThreadSettings, ToVault, ToWindow, WindowOrder } from '../app/thread-messages.ts';
import type { IncomingCall } from '../core/actions/dispatcher.ts';
import { Replies } from '../core/replies.ts';

/** What the vault's thread may ask of the window's. */
export interface WindowServices {
  obey(order: WindowOrder): void;
  ask(question: PathQuestion): Promise<string | null>;
}

/** The window's end of the vault's thread. Nothing here waits for that thread, which may be busy for a long time. */
export class VaultThread {
  readonly #thread: Worker;
  readonly #results = new Replies<CallResult<unknown>>();
  #closed: ((cleanly: boolean) => void) | undefined;
  /** Whether a real workspace is receiving. */
  isWatching = false;

  /** It begins to load at once. `died` is called if it ends without having been asked to. */
  constructor(script: string, died: (error: unknown) => void) {
    this.#thread = new Worker(script);
    this.#thread.on('error', died);
    this.#thread.on('exit', () => {
      if (!this.#closed) died(null);
    });
  }

  start(settings: ThreadSettings, window: WindowServices): void {
    this.#thread.on('message', (message: ToWindow) => this.#take(message, window));
    this.#thread.postMessage(settings);
  }

  dispatch(call: IncomingCall): Promise<CallResult<unknown>> {
    return this.#results.ask((id) => this.#send({ kind: 'call', id, call }));
  }

  hide(): void {
    this.#send({ kind: 'hide' });
  }

  /** Resolves to whether it closed the vault cleanly. */
  close(): Promise<boolean> {
    return new Promise((resolve) => {
      this.#closed = resolve;
      this.#send({ kind: 'close' });
    });
  }

  #send(message: ToVault): void {
    this.#thread.postMessage(message);
  }

  #take(message: ToWindow, window: WindowServices): void {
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
