import type { RelayFrame } from '../shared/relay/protocol.ts';
import type { Mailboxes } from './mailboxes.ts';

type Send = (frame: RelayFrame, envelopes: Uint8Array[]) => void;

/** Pushes one session its mail, a batch at a time. What it does not acknowledge comes again in its next session. */
export class MailboxDelivery {
  readonly #mailboxes: Mailboxes;
  readonly #mailbox: string;
  readonly #send: Send;
  #cursor = 0;
  #awaitingAck = false;
  #pushing: Promise<void> = Promise.resolve();

  constructor(mailboxes: Mailboxes, mailbox: string, send: Send) {
    this.#mailboxes = mailboxes;
    this.#mailbox = mailbox;
    this.#send = send;
  }

  push(): Promise<void> {
    return (this.#pushing = this.#pushing.then(async () => {
      if (this.#awaitingAck) return;
      const batch = await this.#mailboxes.read(this.#mailbox, this.#cursor);
      const last = batch.at(-1);
      if (!last) return;
      this.#cursor = last.sequence;
      this.#awaitingAck = true;
      const items = batch.map(({ sequence, sender }) => ({ sequence, from: sender }));
      this.#send(
        { type: 'mail', items },
        batch.map(({ body }) => body),
      );
    }));
  }

  async acknowledge(sequences: readonly number[]): Promise<void> {
    // The next batch lies past the cursor, so it need not wait for the disk.
    this.#awaitingAck = false;
    await Promise.all([this.push(), this.#mailboxes.acknowledge(this.#mailbox, sequences)]);
  }

  async isQuiet(): Promise<boolean> {
    await this.#pushing;
    return !this.#awaitingAck;
  }
}
