import { evaluate } from '../circles/evaluate.ts';
import type { Circle, Pins, World } from '../circles/state.ts';
import { Client, type ClientListener } from '../client/client.ts';
import { foundOrganisation } from '../client/member.ts';
import { memoryStore } from '../client/memory-store.ts';
import { statementParcels } from '../client/parcels.ts';
import { firstRecord, newPhoneSecrets, Owner, type PhoneSecrets } from '../client/owner.ts';
import { signingKey, type SigningKey } from '../crypto/keys.ts';
import { StewardError } from '../errors.ts';
import { newDevice, type Address, type Device } from '../identity/address.ts';
import { issueBadge, readBadge } from '../identity/badge.ts';
import type { Network, Relay } from '../relay/network.ts';
import type { Statement } from '../statement/statement.ts';
import type { Clock, Time } from '../time.ts';

const MAX_ROUNDS = 200;

export interface Venue {
  network: Network;
  relay: Relay;
  clock: Clock;
  pins: () => Pins;
}

/** Someone who can be a member of a circle. */
export interface Actor {
  name: string;
  id: string;
  client: Client;
}

/** Real protocol clients that run together in one process, for drills, practice and tests. */
export class Cast {
  readonly venue: Venue;
  /** The ids of the alerts that have reached the duress contact, whom everyone in the cast shares. */
  readonly duressAlerts = new Set<string>();
  readonly duressContact: Address;
  readonly #courier: Client;
  readonly #own: Client[] = [];
  readonly #guests: Client[] = [];
  readonly #fromOutside: Statement[] = [];
  readonly #faults: unknown[] = [];

  constructor(venue: Venue) {
    this.venue = venue;
    const contact = this.client(newDevice(), null, { duress: ({ id }) => this.duressAlerts.add(id) });
    this.duressContact = contact.address;
    this.#courier = contact;
  }

  client(device: Device, identity: string | null, listener: ClientListener = {}): Client {
    const client = new Client({
      ...this.venue,
      device,
      identity,
      store: memoryStore(),
      duressContacts: () => [this.duressContact],
      listener: { fault: (error) => this.#faults.push(error), ...listener },
    });
    this.#own.push(client);
    return client;
  }

  /** Settles along with the cast, but is ticked and stopped by its own host. */
  include(client: Client): void {
    this.#guests.push(client);
  }

  /** Someone's first phone. */
  firstPhone(recovery: Address | null): Owner {
    const secrets = newPhoneSecrets();
    const first = firstRecord(secrets, recovery, this.venue.clock());
    return new Owner(this.client(secrets.device, first.id), secrets, first);
  }

  newPhone(person: string, secrets: PhoneSecrets = newPhoneSecrets()): Owner {
    return new Owner(this.client(secrets.device, person), secrets);
  }

  person(name: string): Actor {
    const { client, circle } = this.firstPhone(null);
    return { name, id: circle, client };
  }

  async organisation(name: string, badge: { issuer: SigningKey; expires: Time } | null): Promise<Actor> {
    const device = newDevice();
    const from = this.venue.clock();
    const first = foundOrganisation(signingKey(), device, from);
    const terms = { organisation: first.id, name, from };
    const issued = badge && (await readBadge(issueBadge(badge.issuer, { ...terms, expires: badge.expires })));
    const client = this.client(device, first.id);
    client.commit(() => client.track(first.id, 'self').add(issued ? [first, issued.statement] : [first]));
    return { name, id: first.id, client };
  }

  /** Lets the observer know of a statement that may have reached nobody. */
  overhear(statement: Statement): void {
    this.#fromOutside.push(statement);
  }

  /** What was signed outside this circle: its requests, attestations and halts. */
  overheard(id: string): Statement[] {
    return this.#fromOutside.filter(({ circle }) => circle === id);
  }

  /** Brings statements to one device, as a person does who shows their request to a member. */
  bring(to: Address, circle: string, statements: Statement[], pass: boolean): void {
    this.#courier.commit(() => this.#courier.post(statementParcels(to, circle, statements, pass)));
  }

  /** A circle as someone who holds every statement counts it. */
  observe(id: string): { world: World; circle: Circle; statements: Statement[] } {
    const held = this.#everyone().flatMap((client) => client.find(id)?.truth.statements ?? []);
    const all = [...held, ...this.overheard(id)];
    const statements = [...new Map(all.map((statement) => [statement.id, statement])).values()];
    const world = evaluate(statements, this.venue.pins(), this.venue.clock());
    const circle = world.circles.get(id);
    if (!circle) throw new StewardError('not-found');
    return { world, circle, statements };
  }

  /**
   * Resolves once nobody with a session has anything left to send or to collect.
   * @throws what a client's background work threw.
   */
  async drain(): Promise<void> {
    const everyone = this.#everyone();
    const commits = (): number => everyone.reduce((sum, client) => sum + client.commits, 0);
    for (let round = 0; round < MAX_ROUNDS; round++) {
      await Promise.all(everyone.map((client) => client.idle()));
      const before = commits();
      const quiet = await Promise.all(everyone.map((client) => client.settle()));
      if (this.#faults.length > 0) throw this.#faults.splice(0)[0];
      if (quiet.every(Boolean) && commits() === before) return;
    }
    throw new StewardError('internal');
  }

  /** Drains, and has whoever is cut off try to sign in, until neither changes anything. */
  async settle(): Promise<void> {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      await this.drain();
      const cutOff = this.#everyone()
        .map(({ link }) => link)
        .filter((link) => !link.isOpen);
      await Promise.all(cutOff.map((link) => link.connect()));
      if (!cutOff.some((link) => link.isOpen)) return;
    }
    throw new StewardError('internal');
  }

  tick(): void {
    for (const client of this.#own) client.tick();
  }

  async stop(): Promise<void> {
    await Promise.all(this.#own.map((client) => client.stop()));
  }

  #everyone(): Client[] {
    return [...this.#own, ...this.#guests];
  }
}
