// A real relay on loopback, and real protocol clients around it. Only the clock is made up.
import { nodeNetwork, startRelay } from '../relay/index.ts';
import { sign } from '../shared/client/member.ts';
import { signingKey } from '../shared/crypto/keys.ts';
import { admit } from '../shared/drill/backstory.ts';
import { Cast } from '../shared/drill/cast.ts';
import { Resident } from '../shared/drill/resident.ts';
import { DAY } from '../shared/time.ts';
import { newStore } from './stores.ts';

export class World {
  time = Date.UTC(2031, 4, 6, 9);
  clock = () => this.time;
  issuer = signingKey();
  relayFaults = [];
  database;
  relay;
  cast: Cast;
  store;
  #options;
  #port = 0;

  /** `file` lets the relay's database outlive a restart. `network` stands between the cast and the relay. */
  static async start({ file = ':memory:', network = nodeNetwork, relay = {} } = {}) {
    const world = new World();
    world.store = await newStore(file);
    world.#options = relay;
    await world.startRelay();
    world.cast = castOn(world.address, world.clock, world.issuer.key, network);
    return world;
  }

  get address() {
    return { url: this.relay.url, key: this.relay.key };
  }

  async startRelay() {
    this.database = this.store.open();
    this.relay = await startRelay({
      ...this.#options,
      database: this.database,
      clock: this.clock,
      port: this.#port,
      issuers: [{ key: this.issuer.key, name: 'Shelter Network' }],
      fault: (error) => this.relayFaults.push(error),
    });
    this.#port = this.relay.port;
  }

  async pass(milliseconds) {
    this.time += milliseconds;
    await this.cast.settle();
  }

  /** A resident whose members, up to five, are all established. */
  async circle(name, ...memberNames) {
    const resident = await Resident.create(this.cast, name);
    const members = memberNames.map((one) => (typeof one === 'string' ? this.cast.person(one) : one));
    for (const member of members) await admit(this.cast, resident, member, await resident.original.invite());
    await this.pass(8 * DAY);
    return { resident, members };
  }

  async vote(member, resident, act, duress = false) {
    const content =
      typeof act === 'string' ? { kind: act, ...(act === 'rotate' && { confirmed: true }) } : act;
    const statement = sign(member.client, resident.id, content, { factors: ['pin'], duress });
    await this.cast.settle();
    return statement;
  }

  async stop() {
    await this.cast.stop();
    await this.relay.close();
    if (this.relayFaults.length > 0) throw this.relayFaults[0];
  }
}

/** Phones for a relay that is already running, such as the console's own. */
export function castOn(relay, clock, issuerKey, network = nodeNetwork) {
  const pins = [{ key: issuerKey, until: null }];
  return new Cast({ network, relay, clock, pins: () => pins });
}
