import { AgreedClock } from '../../../shared/client/agreed-clock.ts';
import { Link } from '../../../shared/client/link.ts';
import { dropMemo, readMemo } from '../../../shared/client/memo.ts';
import { attest } from '../../../shared/client/outsider.ts';
import { MAX_TICKET_ADDRESSES, type Ticket } from '../../../shared/client/tokens.ts';
import { isOutage } from '../../../shared/errors.ts';
import { deskDevice } from '../../../shared/issuer/address.ts';
import type { IssuerKey } from '../../../shared/issuer/key-file.ts';
import type { Arrival } from '../../../shared/relay/assembler.ts';
import { findVoters } from '../../../shared/relay/visit.ts';
import { Turns } from '../../../shared/turns.ts';
import { fault } from '../../core/fault.ts';
import type { CoreServices } from '../../core/services.ts';
import { fileOf, filesOf, putFile } from './files.ts';
import { takeAtDesk, type IntakeServices } from './intake.ts';

export type DeskServices = IntakeServices & Pick<CoreServices, 'alert' | 'announce'>;

const RETRY_TICKS = 15;

/** An issuer's own connection to the relay. It files what arrives, and sends what staff have decided. */
export class IssuerDesk {
  readonly key: IssuerKey;
  readonly #services: DeskServices;
  readonly #link: Link;
  readonly #turns = new Turns();
  #ticks = 0;
  #stopped = false;

  constructor(services: DeskServices, key: IssuerKey) {
    this.#services = services;
    this.key = key;
    const { network, relay, clock } = services.client;
    this.#link = new Link({
      network,
      relay,
      device: deskDevice(key.signer),
      time: new AgreedClock(clock),
      enqueue: (job) => void this.#enqueue(job),
      receive: (arrivals) => this.#receive(arrivals),
      directory: () => Promise.resolve(),
      pinged: () => undefined,
      stateChanged: () => undefined,
    });
  }

  isWaitedOn(withApplications: boolean): boolean {
    const { db } = this.#services.vault;
    return (
      filesOf(db, 'support').some(({ check, attestation }) => !check || attestation?.objected) ||
      (withApplications && filesOf(db, 'applicant').some(({ appliedAt }) => appliedAt !== null))
    );
  }

  /**
   * A card's addresses are what the phone last left, and a thief may have held it. The relay knows who votes now.
   * @throws `relay-unreachable`.
   */
  async withPresentVoters(ticket: Ticket): Promise<Ticket> {
    await this.#link.connect();
    const voters = await findVoters(this.#link.session, ticket.circle);
    return voters?.length ? { ...ticket, to: voters.slice(0, MAX_TICKET_ADDRESSES) } : ticket;
  }

  tick(): void {
    this.#link.tick();
    if (this.#link.isOpen && this.#ticks++ % RETRY_TICKS === 0) void this.send();
  }

  /** What cannot go now goes later, also after a restart. */
  send(): Promise<void> {
    return this.#enqueue(async () => {
      await this.#answer('applicant');
      await this.#answer('support');
      await this.#attest();
    });
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    this.#link.stop();
    await this.#turns.take(() => undefined);
  }

  #enqueue(job: () => Promise<void> | void): Promise<void> {
    return this.#turns
      .take(() => (this.#stopped ? undefined : job()))
      .catch((error: unknown) => (isOutage(error) ? undefined : fault(error)));
  }

  async #receive(arrivals: Arrival[]): Promise<void> {
    for (const { packet } of arrivals) {
      const memo = packet?.type === 'memo' && (await readMemo(packet, [this.key.signer.key]));
      if (memo && (await takeAtDesk(this.#services, memo))) this.#services.alert();
    }
    this.#services.announce();
    void this.send();
  }

  async #answer(kind: 'applicant' | 'support'): Promise<void> {
    const { vault, client } = this.#services;
    for (const { id, reply, unsent } of filesOf(vault.db, kind)) {
      if (!unsent) continue;
      // One unusable address or full mailbox must not hold up the answers to others.
      await dropMemo(client, this.key.signer, reply, unsent).catch((error: unknown) => {
        if (isOutage(error)) throw error;
      });
      const file = fileOf(vault.db, kind, id);
      if (file && JSON.stringify(file.unsent) === JSON.stringify(unsent))
        putFile(vault.db, kind, { ...file, unsent: null });
    }
  }

  /** For each phone that staff have checked, and that has since asked its circle. */
  async #attest(): Promise<void> {
    const { vault, client, audit } = this.#services;
    for (const { id: key, ticket, request, attestation } of filesOf(vault.db, 'support')) {
      if (!ticket || !request || attestation) continue;
      const { id, time } = await attest(client, ticket, this.key.signer, { request: request.id, key });
      vault.transaction(() => {
        const file = fileOf(vault.db, 'support', key);
        if (file) putFile(vault.db, 'support', { ...file, attestation: { id, time, objected: false } });
        audit.append({
          action: 'support.attested',
          worker: null,
          person: null,
          details: { name: file?.name ?? '' },
        });
      });
      this.#services.announce();
    }
  }
}
