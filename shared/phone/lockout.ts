/** A locked-out phone's line to its responders. It says that it is locked, and listens for a share. */
import { Client } from '../client/client.ts';
import { returnedSchema } from '../client/keeping.ts';
import type { Memo } from '../client/memo.ts';
import { memoryStore } from '../client/memory-store.ts';
import { statementParcels } from '../client/parcels.ts';
import { stampNow } from '../client/publish.ts';
import { signStatement } from '../statement/statement.ts';
import { HOUR } from '../time.ts';
import type { TimedHost } from './clock.ts';
import type { LockScreenStore, EmergencyRoute } from './lock-screen-store.ts';
import { openSlots, secretKey } from './ways-in.ts';

/** The member saw who held the phone then, and cannot speak for later. */
const CONFIRMATION_LASTS = HOUR;

export class LockoutLine {
  readonly #host: TimedHost;
  readonly #lockScreen: LockScreenStore;
  readonly #memos: Memo[] = [];
  #client: Client | null = null;

  constructor(host: TimedHost, lockScreen: LockScreenStore) {
    this.#host = host;
    this.#lockScreen = lockScreen;
  }

  async tick(): Promise<void> {
    const { lockout, route, reopened } = this.#lockScreen.state;
    if (reopened && this.#host.time.isKnown && reopened.until < this.#host.clock())
      await this.#lockScreen.change({ reopened: null, lockout: { id: null } });
    if (!lockout || !route?.responders.length) return this.stop();
    const client = (this.#client ??= this.#connect());
    client.tick();
    for (const memo of this.#memos.splice(0)) await this.#take(memo);
    if (lockout.id === null && client.link.isOpen) await this.#tell(client, route);
  }

  async stop(): Promise<void> {
    const client = this.#client;
    this.#client = null;
    await client?.stop();
  }

  #connect(): Client {
    const { network, clock, time } = this.#host;
    const { relay, door: device } = this.#lockScreen.state;
    const listener = { memo: (memo: Memo) => void this.#memos.push(memo) };
    return new Client({
      device,
      identity: null,
      relay,
      network,
      clock,
      heardTime: (relayTime) => time.hear(relayTime),
      store: memoryStore(),
      pins: () => [],
      listener,
    });
  }

  async #tell(client: Client, { circle, phone, responders }: EmergencyRoute): Promise<void> {
    const header = { circle, device: phone, at: client.clock() };
    const lockout = await stampNow(
      client,
      signStatement(client.device.signing, header, { kind: 'locked-out' }),
    );
    client.commit(() => client.post(responders.flatMap((to) => statementParcels(to, circle, [lockout]))));
    await client.idle();
    const isSent = client.store.parcels().length < responders.length;
    if (isSent && this.#lockScreen.state.lockout)
      await this.#lockScreen.change({ lockout: { id: lockout.id } });
  }

  async #take({ body }: Memo): Promise<void> {
    const memo = returnedSchema.safeParse(body).data;
    const { lockout, ways } = this.#lockScreen.state;
    if (memo?.kind !== 'reopen' || memo.lockout !== lockout?.id) return;
    if (!(await openSlots(await secretKey(memo.share), ways.shares))) return;
    await this.#lockScreen.change({ reopened: { share: memo.share, until: memo.at + CONFIRMATION_LASTS } });
  }
}
