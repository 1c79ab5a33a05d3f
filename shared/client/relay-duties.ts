/** What a client leaves with the relay besides mail, and how it notices that a restored relay has lost some of it. */
import { hasMoved } from '../circles/state.ts';
import { digest } from '../crypto/bytes.ts';
import { unlessRefused } from '../errors.ts';
import { publishWithdrawal } from '../relay/sessionless.ts';
import type { Statement } from '../statement/statement.ts';
import type { Client } from './client.ts';
import {
  giveEvidence,
  giveKeyLog,
  owesEvidence,
  owesKeyLog,
  owesRegistration,
  registerRoster,
} from './enforcement.ts';
import { giveRoster, handIn, readFromRelay, unkeptIn } from './kept-roster.ts';
import { askIfConfirmed, giveVouch, owesQuestion, owesVouch } from './newcomer.ts';
import type { Replica } from './replica.ts';
import { owesUphold, uphold } from './upholding.ts';

interface Duty {
  /** A relay of revision 1 does not take it. */
  isRevised: boolean;
  isDue(client: Client, replica: Replica): boolean;
  isReady?(client: Client): boolean;
  perform(client: Client, id: string): Promise<unknown>;
}

/** The backlog is in, which may hold a `clear` or a flag, and the relay agrees with the clock. */
const isUpToDate = ({ link, time }: Client): boolean => !link.isCatchingUp && !time.inDoubt;

/** Evidence comes before the roster, since the relay may need it to know who belongs to the circle. */
const DUTIES: readonly Duty[] = [
  { isRevised: false, isDue: owesRegistration, perform: registerRoster },
  { isRevised: false, isDue: owesEvidence, perform: giveEvidence },
  { isRevised: true, isDue: owesKeyLog, perform: giveKeyLog },
  { isRevised: true, isDue: (_, { notes }) => notes.giveRoster === true, perform: giveRoster },
  { isRevised: true, isDue: (_, replica) => unkeptIn(replica).length > 0, perform: handIn },
  {
    isRevised: true,
    isDue: (_, { notes }) => notes.readRoster === true,
    perform: (client, id) => readFromRelay(client, id, client.replica(id).ids()),
  },
  { isRevised: true, isDue: owesVouch, perform: giveVouch },
  { isRevised: true, isDue: owesQuestion, isReady: isUpToDate, perform: askIfConfirmed },
  { isRevised: true, isDue: owesUphold, isReady: isUpToDate, perform: uphold },
];

/** Stands for all that this copy relies on the relay to have. */
function reliance({ notes, truth }: Replica): string {
  const kept = truth.statements.filter(({ body }) => body.kind === 'kept').length;
  return digest(
    'steward/reliance/v1',
    JSON.stringify([notes.reported, notes.registered, notes.signpost, kept]),
  );
}

export class RelayDuties {
  readonly #client: Client;
  readonly #owed = new Set<string>();
  readonly #unmarked = new Set<string>();

  constructor(client: Client) {
    this.#client = client;
  }

  /** Whenever a copy has changed. */
  review(replica: Replica): void {
    if (DUTIES.some((duty) => duty.isDue(this.#client, replica))) this.#owed.add(replica.id);
    if (reliance(replica) !== replica.notes.marked) this.#unmarked.add(replica.id);
  }

  /** Call it with a session, once the outbox is flushed. */
  async perform(): Promise<void> {
    const client = this.#client;
    for (const id of [...this.#owed]) {
      const isDue = (duty: Duty): boolean => {
        const replica = client.find(id);
        return (
          replica !== undefined && (client.link.isRevised || !duty.isRevised) && duty.isDue(client, replica)
        );
      };
      for (const duty of DUTIES)
        if (isDue(duty) && (duty.isReady?.(client) ?? true)) await duty.perform(client, id);
      if (!DUTIES.some(isDue)) this.#owed.delete(id);
    }
    if (this.#unmarked.size > 0 && client.link.isRevised) await this.#raiseMark();
  }

  /** At each sign-in. A device with no mark yet may have missed what release 0.2 could not read. */
  compareMark(mark: number): void {
    const client = this.#client;
    const own = client.find(client.identity ?? '');
    const { key } = client.address;
    if (!own || (own.notes.mark?.key === key && own.notes.mark.count <= mark)) return;
    client.commit(() => {
      own.note({ mark: { key, count: mark } });
      for (const replica of client.replicas()) this.#giveAgain(replica);
    });
  }

  /** Gives the relay the withdrawals of badges that this client holds and its directory lacks. */
  async restoreWithdrawals(listed: ReadonlySet<string>): Promise<void> {
    const { network, relay, relayIssuers } = this.#client;
    const isLost = ({ id, body }: Statement): boolean =>
      body.kind === 'withdraw' &&
      !listed.has(id) &&
      (relayIssuers?.some(({ key }) => key === body.signer) ?? false);
    const lost = this.#client.replicas().flatMap(({ truth }) => truth.statements.filter(isLost));
    for (const withdrawal of new Map(lost.map((one) => [one.id, one])).values()) {
      await unlessRefused(publishWithdrawal(network, relay.url, withdrawal));
    }
  }

  #giveAgain(replica: Replica): void {
    const { notes, truth } = replica;
    replica.note({ registered: 0, marked: '' });
    if (notes.role !== 'self' && truth.circle) {
      // Envelopes were lost too, so everyone is offered the history again.
      replica.note({
        giveRoster: hasMoved(truth.circle),
        readRoster: true,
        unkeepable: [],
        signpost: null,
        greeted: [],
        toldReading: undefined,
        givenAgainAt: this.#client.time.latest(),
      });
    }
    if (notes.role === 'member' && truth.circle) replica.note({ reported: null, relayRefuses: [] });
    this.#client.changed(replica);
  }

  async #raiseMark(): Promise<void> {
    const client = this.#client;
    const ids = [...this.#unmarked].filter((id) => !this.#owed.has(id));
    const relied = ids
      .flatMap((id) => client.find(id) ?? [])
      .map((replica) => [replica.id, reliance(replica)] as const);
    if (relied.length === 0) return;
    // A signpost must be at the relay before the mark that stands for it.
    await client.outbox.flush();
    const { mark } = await client.link.session.call('mark', {});
    for (const id of ids) this.#unmarked.delete(id);
    client.commit(() => {
      client.find(client.identity ?? '')?.note({ mark: { key: client.address.key, count: mark } });
      for (const [id, marked] of relied) {
        const replica = client.find(id);
        replica?.note({ marked });
        if (replica) this.review(replica);
      }
    });
  }
}
