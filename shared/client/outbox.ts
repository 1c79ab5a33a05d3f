import { randomText } from '../crypto/bytes.ts';
import { MAX_PARTS } from '../relay/envelope.ts';
import { MAX_DEPOSIT_ENVELOPES } from '../relay/protocol.ts';
import { isTimely, RECEIPT_WINDOW, receiptSubject } from '../statement/receipt.ts';
import type { Receipt } from '../statement/schema.ts';
import { signStatement, stamped } from '../statement/statement.ts';
import { within } from '../time.ts';
import type { Client } from './client.ts';
import { followUp } from './follow-up.ts';
import { asCover, asDeposits, sealParcel, statementParcels, type Sealed } from './parcels.ts';
import { fetchReceipt, publish, recipients } from './publish.ts';
import type { Parcel, Signing } from './store.ts';

/**
 * Takes signatures from "saved here" to "received", across restarts and outages. A signature under duress makes
 * the same calls and sends as many envelopes as any other: the circle gets cover, and the duress contacts, who
 * otherwise get cover, get an alert.
 */
export class Outbox {
  readonly #client: Client;
  /** Mailboxes in which our quota is full. They wait for the next ping, and hold up no other. */
  readonly #full = new Set<string>();

  constructor(client: Client) {
    this.#client = client;
  }

  async flush(): Promise<void> {
    for (const signing of this.#client.store.openSignings()) {
      if (signing.state === 'saved') await this.#date(signing);
    }
    while (await this.#deposit());
  }

  /** While the relay is out of reach: says so as soon as a signature has waited too long. */
  whileOffline(): void {
    const client = this.#client;
    for (const signing of client.store.openSignings()) {
      if (
        signing.state === 'saved' &&
        !within(signing.statement.body.at, RECEIPT_WINDOW, client.time.now())
      ) {
        client.commit(() => {
          this.#goStale(signing);
        });
      }
    }
  }

  /** `uncollected` holds, for each mailbox, the oldest of our envelopes that is still in it. */
  noteCollected(uncollected: Record<string, number>): void {
    this.#full.clear();
    for (const signing of this.#client.store.openSignings()) {
      if (signing.state !== 'sent') continue;
      const updated = signing.recipients.map((one) => ({
        ...one,
        collected:
          one.collected || (one.sequence !== null && one.sequence < (uncollected[one.mailbox] ?? Infinity)),
      }));
      const state = updated.every(({ collected }) => collected) ? 'received' : 'sent';
      const same = updated.every(
        ({ collected }, index) => collected === signing.recipients[index]?.collected,
      );
      if (same && state === 'sent') continue;
      this.#client.commit(() => {
        this.#client.store.putSigning({ ...signing, recipients: updated, state });
      });
    }
  }

  #move(signing: Signing): void {
    this.#client.store.putSigning(signing);
    this.#client.listener.signingMoved?.(signing);
  }

  /** Signed in both cases, so that both take as long. It needs no receipt, and so goes out even if the vote cannot. */
  #duressParcels({ duress, statement }: Signing): Parcel[] {
    const { identity, device } = this.#client;
    const circle = identity ?? statement.circle;
    const alert = signStatement(device.signing, { circle, at: statement.body.at }, { kind: 'duress' });
    const parcels = this.#client.duressContacts().flatMap((to) => statementParcels(to, circle, [alert]));
    return duress ? parcels : parcels.map(asCover);
  }

  #goStale(signing: Signing): void {
    this.#client.post(this.#duressParcels(signing));
    this.#move({ ...signing, state: 'stale' });
  }

  /** A signature that is thrown away unsent still alerts the duress contacts. */
  discard(signing: Signing): void {
    if (signing.state === 'saved') this.#client.post(this.#duressParcels(signing));
    this.#client.store.deleteSigning(signing.statement.id);
  }

  async #date(signing: Signing): Promise<void> {
    const client = this.#client;
    const { id, body } = signing.statement;
    // Under duress the receipt is for something else, so the statement cannot count even if it is extracted.
    const receipt = await fetchReceipt(client, receiptSubject(signing.duress ? randomText() : id));
    client.commit(() => {
      const stillSaved = client.store
        .openSignings()
        .some((one) => one.statement.id === id && one.state === 'saved');
      if (!stillSaved) return;
      if (isTimely(body.at, receipt.time)) this.#release(signing, receipt);
      else this.#goStale(signing);
    });
  }

  #release(signing: Signing, receipt: Receipt): void {
    const client = this.#client;
    const statement = stamped(signing.statement, receipt);
    const replica = client.replica(statement.circle);
    let parcels: Parcel[];
    if (signing.duress) {
      parcels = recipients(client, replica, statement)
        .flatMap((to) => statementParcels(to, replica.id, [statement]))
        .map(asCover);
      replica.add([statement], true);
    } else {
      parcels = publish(client, replica, statement);
    }
    const mailboxes = parcels.map(({ to }) => ({ mailbox: to.mailbox, sequence: null, collected: false }));
    client.post([
      ...parcels.map((one) => ({ ...one, signing: statement.id })),
      ...this.#duressParcels(signing),
    ]);
    if (signing.duress) client.post(followUp(client, replica, replica.pretended).parcels.map(asCover));
    this.#move({
      ...signing,
      statement,
      recipients: mailboxes,
      state: parcels.length > 0 ? 'dated' : 'sent',
    });
    client.changed(replica);
  }

  async #sealBatch(): Promise<Sealed[]> {
    const waiting = this.#client.store.parcels().filter(({ to }) => !this.#full.has(to.mailbox));
    const batch: Sealed[] = [];
    let size = 0;
    for (const sealed of await Promise.all(waiting.slice(0, 32).map(sealParcel))) {
      if (size > MAX_DEPOSIT_ENVELOPES - MAX_PARTS) break;
      batch.push(sealed);
      size += sealed.envelopes.length;
    }
    return batch;
  }

  /** Returns whether there was anything to send. */
  async #deposit(): Promise<boolean> {
    const client = this.#client;
    const batch = await this.#sealBatch();
    if (batch.length === 0) return false;
    const usable = batch.filter(({ envelopes }) => envelopes.length > 0);
    const { deposits, envelopes } = asDeposits(usable);
    const reply =
      usable.length > 0 ? await client.link.session.call('deposit', { deposits }, envelopes) : null;

    client.commit(() => {
      for (const sealed of batch) {
        const { id, to, signing } = sealed.parcel;
        const sequence = reply?.sequences[usable.indexOf(sealed)] ?? null;
        if (sequence === null && usable.includes(sealed)) this.#full.add(to.mailbox);
        else client.store.deleteParcel(id);
        if (signing !== null && sequence !== null) this.#noteSent(signing, to.mailbox, sequence);
      }
    });
    client.link.pingSoon();
    return true;
  }

  #noteSent(id: string, mailbox: string, sequence: number): void {
    const signing = this.#client.store.openSignings().find(({ statement }) => statement.id === id);
    if (!signing) return;
    const updated = signing.recipients.map((one) => (one.mailbox === mailbox ? { ...one, sequence } : one));
    const moved: Signing = { ...signing, recipients: updated, state: 'sent' };
    if (signing.state === 'dated') this.#move(moved);
    else this.#client.store.putSigning(moved);
  }
}
