import type { Circle } from '../circles/state.ts';
import { confirmedVoterDevices } from '../circles/weights.ts';
import { findCircles, halt } from '../client/outsider.ts';
import type { Owner } from '../client/owner.ts';
import type { Ticket } from '../client/tokens.ts';
import { addressOf, type Device } from '../identity/address.ts';
import { newPhrase, recoveryDevice } from '../identity/phrase.ts';
import type { Cast } from './cast.ts';

/** The owner of a circle, with every phone that they have had and the card with their phrase. */
export class Resident {
  readonly name: string;
  readonly original: Owner;
  readonly phones: Owner[];
  /** The code that each phone last showed. */
  readonly codes = new Map<Owner, { request: string; code: string }>();
  readonly #cast: Cast;
  #recovery: Device;

  private constructor(cast: Cast, name: string, recovery: Device) {
    this.#cast = cast;
    this.#recovery = recovery;
    this.name = name;
    this.original = cast.firstPhone(addressOf(recovery));
    this.phones = [this.original];
  }

  static async create(cast: Cast, name: string): Promise<Resident> {
    const resident = new Resident(cast, name, await recoveryDevice(newPhrase()));
    await resident.original.client.link.connect();
    await resident.original.moveToNewRules();
    await resident.original.setName(name);
    return resident;
  }

  get id(): string {
    return this.original.circle;
  }

  get circle(): Circle {
    return this.#cast.observe(this.id).circle;
  }

  get current(): Owner {
    const { key } = this.circle.phone.address;
    return this.phones.find(({ client }) => client.address.key === key) ?? this.original;
  }

  /** What one confirmed voter, whichever comes first, would give to someone outside the circle. */
  voterTicket(): Ticket {
    const { venue } = this.#cast;
    const { world, circle } = this.#cast.observe(this.id);
    const devices = confirmedVoterDevices(world, circle, venue.clock());
    return { relay: venue.relay, circle: this.id, to: devices.slice(0, 1) };
  }

  /** Returns the code. With the phrase and no ticket, the phone finds its own way to the circle. */
  async request(how: { device: 'same' | 'new'; phrase: boolean }, ticket?: Ticket): Promise<string> {
    const way = ticket ?? (how.phrase ? await this.#phraseTicket() : this.voterTicket());
    const phone = how.device === 'same' ? this.current : this.#cast.newPhone(this.id);
    if (how.device === 'new') this.phones.push(phone);
    const { request, code } = await phone.request(way, how.phrase ? this.#recovery : undefined);
    this.#cast.overhear(request);
    this.codes.set(phone, { request: request.id, code });
    return code;
  }

  async halt(): Promise<void> {
    this.#cast.overhear(await halt(this.#cast.venue, await this.#phraseTicket(), this.#recovery));
  }

  /** Does what a phone asks of its owner after an owned success. Returns whether there was anything to do. */
  async replaceSpentPhrase(): Promise<boolean> {
    if (!this.circle.phraseSpent || !this.current.client.link.isOpen) return false;
    const recovery = await recoveryDevice(newPhrase());
    await this.current.replacePhrase(addressOf(recovery));
    this.#recovery = recovery;
    return true;
  }

  async #phraseTicket(): Promise<Ticket> {
    const { venue } = this.#cast;
    const found = await findCircles(venue, venue.relay, this.#recovery);
    return found.find(({ ticket }) => ticket.circle === this.id)?.ticket ?? { ...this.voterTicket(), to: [] };
  }
}
