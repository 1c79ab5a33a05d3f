import { randomText, type Bytes } from '../crypto/bytes.ts';
import { MAX_PARTS } from '../relay/envelope.ts';
import { MAX_DEPOSIT_ENVELOPES, type Deposits } from '../relay/protocol.ts';
import { drop } from '../relay/sessionless.ts';
import { isTimely, RECEIPT_WINDOW, receiptSubject } from '../statement/receipt.ts';
import type { Receipt } from '../statement/schema.ts';
import { signStatement, stamped } from '../statement/statement.ts';
import { within } from '../time.ts';
import type { Client } from './client.ts';
import { followUp } from './follow-up.ts';
import { FullMailboxes } from './full-mailboxes.ts';
import { asCover, asDeposits, asUrgent, sealParcel, statementParcels, type Sealed } from './parcels.ts';
import { fetchReceipt, pretendToPublish, publish } from './publish.ts';
import type { Parcel, Signing } from './store.ts';
import { isOverdue, isUnwanted } from './stuck-parcels.ts';

/** An urgent parcel fills one envelope, so that this many also fit into a drop. */
const BATCH = 32;
/** After a drop that failed, in ticks. */
const DROP_PAUSE = { first: 4, longest: 30 };

/** Gives, for each deposit, the number of its last envelope, or null if the mailbox is full. */
type Carrier = (load: { deposits: Deposits; envelopes: Bytes[] }) => Promise<(number | null)[]>;

/**
 * Takes signatures from "saved here" to "received", across restarts and outages. A signature under duress makes
 * the same calls and sends as many envelopes as any other: the circle gets cover, and the duress contacts, who
 * otherwise get cover, get an alert.
 */
export class Outbox {
  readonly #client: Client;
  readonly #full = new FullMailboxes();
  #dropFailures = 0;
  #dropPause = 0;

  constructor(client: Client) {
    this.#client = client;
  }

  async flush(): Promise<void> {
    for (const signing of this.#client.store.openSignings()) {
      if (signing.state === 'saved') await this.#date(signing);
    }
    const { link, store } = this.#client;
    const deposit: Carrier = async ({ deposits, envelopes }) => {
      const { sequences } = await link.session.call('deposit', { deposits }, envelopes);
      link.pingSoon();
      return sequences;
    };
    while (await this.#send(store.parcels(), deposit));
    this.#clearStuck();
  }

  /** Once a tick while there is no session, which a suspended phone never gets. */
  async whileOffline(): Promise<void> {
    this.#markStale();
    if (--this.#dropPause > 0) return;
    const { network, relay, device, store } = this.#client;
    const urgent = store.parcels().filter((parcel) => parcel.urgent);
    try {
      await this.#send(urgent, (load) => drop(network, relay.url, device.signing, load));
      this.#dropFailures = 0;
    } catch (error) {
      this.#dropPause = Math.min(DROP_PAUSE.longest, DROP_PAUSE.first * 2 ** this.#dropFailures++);
      throw error;
    }
  }

  /** Says so as soon as a signature has waited too long. */
  #markStale(): void {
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
    this.#full.noteCollected(uncollected);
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
    const parcels = this.#client
      .duressContacts()
      .flatMap((to) => statementParcels(to, circle, [alert]))
      .map(asUrgent);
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
    const parcels = (signing.duress ? pretendToPublish : publish)(client, replica, statement);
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

  async #sealBatch(parcels: Parcel[]): Promise<Sealed[]> {
    const waiting = this.#full.worthTrying(parcels, this.#client.time);
    const batch: Sealed[] = [];
    let size = 0;
    for (const sealed of await Promise.all(waiting.slice(0, BATCH).map(sealParcel))) {
      if (size > MAX_DEPOSIT_ENVELOPES - MAX_PARTS) break;
      batch.push(sealed);
      size += sealed.envelopes.length;
    }
    return batch;
  }

  /** Returns whether there was anything to send. */
  async #send(parcels: Parcel[], carry: Carrier): Promise<boolean> {
    const client = this.#client;
    const batch = await this.#sealBatch(parcels);
    if (batch.length === 0) return false;
    const usable = batch.filter(({ envelopes }) => envelopes.length > 0);
    const sequences = usable.length > 0 ? await carry(asDeposits(usable)) : [];

    const refused = new Set<string>();
    client.commit(() => {
      for (const [index, { parcel }] of usable.entries()) {
        const sequence = sequences[index] ?? null;
        if (sequence === null) refused.add(parcel.to.mailbox);
        else this.#noteSent(parcel, sequence);
      }
      for (const sealed of batch) if (!usable.includes(sealed)) this.#giveUp(sealed.parcel);
    });
    for (const mailbox of refused) this.#full.refused(mailbox, client.time.latest());
    return true;
  }

  /** Of the parcels that wait on a full mailbox, deletes those that are overdue or that their recipient is no longer owed. */
  #clearStuck(): void {
    const client = this.#client;
    if (this.#full.isEmpty || client.time.inDoubt) return;
    const stuck = client.store.parcels().filter(({ to }) => this.#full.has(to.mailbox));
    const unwanted = new Set(stuck.filter((parcel) => isUnwanted(client, parcel)));
    const lost = stuck.filter((parcel) => unwanted.has(parcel) || isOverdue(parcel, client.time.now()));
    const undated = stuck.filter(({ at }) => at === undefined);
    if (lost.length === 0 && undated.length === 0) return;
    client.commit(() => {
      // Posting dates them, so the week of one that release 0.2 left starts now.
      client.post(undated);
      for (const parcel of unwanted) this.#forgetRecipient(parcel);
      for (const parcel of lost) this.#giveUp(parcel);
    });
  }

  #signingOf({ signing }: Parcel): Signing | undefined {
    if (signing === null) return undefined;
    return this.#client.store.openSignings().find(({ statement }) => statement.id === signing);
  }

  /** A signature can reach everyone without reaching someone who is out of the circle. */
  #forgetRecipient(parcel: Parcel): void {
    const signing = this.#signingOf(parcel);
    if (!signing) return;
    const others = signing.recipients.filter(({ mailbox }) => mailbox !== parcel.to.mailbox);
    this.#client.store.putSigning({ ...signing, recipients: others });
  }

  /** Its signature then never counts as received by everyone, nor as sent if it went to nobody. */
  #giveUp(parcel: Parcel): void {
    const { store } = this.#client;
    store.deleteParcel(parcel.id);
    const signing = this.#signingOf(parcel);
    if (signing?.state === 'dated' && !store.parcels().some((other) => other.signing === parcel.signing))
      this.#move({ ...signing, state: 'stale' });
  }

  #noteSent(parcel: Parcel, sequence: number): void {
    const { mailbox } = parcel.to;
    this.#client.store.deleteParcel(parcel.id);
    this.#full.accepted(mailbox);
    const signing = this.#signingOf(parcel);
    if (!signing) return;
    const updated = signing.recipients.map((one) => (one.mailbox === mailbox ? { ...one, sequence } : one));
    const moved: Signing = { ...signing, recipients: updated, state: 'sent' };
    if (signing.state === 'dated') this.#move(moved);
    else this.#client.store.putSigning(moved);
  }
}
