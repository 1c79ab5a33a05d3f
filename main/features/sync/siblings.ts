import { z } from 'zod';
import { memoParcel, type Memo } from '../../../shared/client/memo.ts';
import { asCover, statementParcels } from '../../../shared/client/parcels.ts';
import type { Replica } from '../../../shared/client/replica.ts';
import type { Parcel } from '../../../shared/client/store.ts';
import { hashSchema, nameSchema } from '../../../shared/crypto/schemas.ts';
import { StewardError } from '../../../shared/errors.ts';
import { addressSchema, type Address } from '../../../shared/identity/address.ts';
import { requestCode } from '../../../shared/identity/codes.ts';
import type { Organisation } from '../../../shared/identity/organisation.ts';
import type { Statement } from '../../../shared/statement/statement.ts';
import { DAY, within } from '../../../shared/time.ts';
import { Turns } from '../../../shared/turns.ts';
import type { CoreServices } from '../../core/services.ts';
import { putSetting, setting } from '../../core/vault/settings.ts';
import { publishColleagues } from './publish-colleagues.ts';
import { rowSchema, type RecordChange, type RecordRow } from './record-kinds.ts';
import { CONSOLE_INVITATIONS, OWN_KEYS, SIBLINGS, type OwnKeys } from './settings.ts';
import type { SharedRecords } from './shared-records.ts';

const ROWS_A_MEMO = 100;
/** How far back a new console is given messages and alerts. */
const RECENT = 7 * DAY;

const memoSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('records'), rows: z.array(rowSchema).max(ROWS_A_MEMO) }),
  z.object({
    kind: z.literal('circle'),
    id: hashSchema,
    joining: z.object({ name: nameSchema, phone: addressSchema, acceptance: hashSchema }),
    /** It has just been joined, perhaps again after its records were erased. */
    fresh: z.boolean(),
  }),
  /** From a console that was restored from a backup. */
  z.object({ kind: z.literal('brief-me') }),
  z.object({
    kind: z.literal('console-request'),
    secret: hashSchema,
    name: nameSchema,
    address: addressSchema,
  }),
]);
export type ConsoleMemo = z.infer<typeof memoSchema>;

interface SiblingsHost extends Pick<CoreServices, 'vault' | 'client' | 'organisation'> {
  readonly records: SharedRecords;
}

/** This console's place among the organisation's, and what passes between them. Write inside `client.commit`. */
export class Siblings {
  /** For whatever signs with the organisation's key, so that nothing is signed with one that is being replaced. */
  readonly keyTurns = new Turns();
  readonly #services: SiblingsHost;

  constructor(services: SiblingsHost) {
    this.#services = services;
  }

  /** Undefined until a new console has been sent the key log. */
  get organisation(): Organisation | undefined {
    const { id } = this.#services.organisation;
    return this.#log.truth.world.organisations.get(id);
  }

  /** From the vault, which has a new key before the connection does. */
  get ownKey(): string {
    return this.#own.console.signing.key;
  }

  get isMain(): boolean {
    return this.organisation !== undefined && this.#own.key?.key === this.organisation.key;
  }

  get isCertified(): boolean {
    return this.organisation?.consoles.has(this.ownKey) ?? false;
  }

  get isRevoked(): boolean {
    return (
      !this.isCertified &&
      this.#log.truth.statements.some(
        ({ body }) => body.kind === 'revoke-console' && body.key === this.ownKey,
      )
    );
  }

  /** Whether another console has held a spare of the present key, which the kit of that time opens for ever. */
  get hasSpareLeft(): boolean {
    const revokedOne = this.#log.truth.statements.some(
      ({ body }) => body.kind === 'revoke-console' && body.signer === this.organisation?.key,
    );
    return this.isMain && (this.addresses().length > 0 || revokedOne);
  }

  /** What this console shows until it is approved. */
  get joinCode(): string | null {
    const { invitedBy } = this.#own;
    return invitedBy === undefined || this.isCertified || this.isRevoked
      ? null
      : requestCode(invitedBy, this.ownKey);
  }

  /** @throws `main-console-only`. */
  requireMain(): void {
    if (!this.isMain) throw new StewardError('main-console-only');
  }

  addresses(): Address[] {
    const { ownKey } = this;
    const all = this.isCertified ? [...(this.organisation?.consoles.values() ?? [])] : [];
    return all.filter(({ key }) => key !== ownKey);
  }

  share(rows: readonly RecordRow[], cover: boolean): void {
    this.#post(
      this.addresses().flatMap((to) => this.#rowParcels(to, rows)),
      cover,
    );
  }

  /** Has the others follow a circle that was joined here. */
  joined(replica: Replica, statements: Statement[], cover: boolean): void {
    this.#post(
      this.addresses().flatMap((to) => this.#circleParcels(to, replica, statements, true)),
      cover,
    );
  }

  /** A phone that is cut off knows only the consoles that there were before. */
  passOn(circle: string, signal: Statement): void {
    this.#post(
      this.addresses().flatMap((to) => statementParcels(to, circle, [signal])),
      false,
    );
  }

  /** Sends the key log when it has grown, to a revoked console too, and everything to a console that is new. */
  review(): void {
    const { vault, client } = this.#services;
    const { briefed, logSize, restored } = setting(vault.db, SIBLINGS);
    const { id, truth } = this.#log;
    if (!this.isCertified || (truth.statements.length === logSize && !restored)) return;
    const current = this.addresses();
    client.post(briefed.flatMap((to) => statementParcels(to, id, truth.statements)));
    for (const to of current) if (!briefed.some(({ key }) => key === to.key)) this.#brief(to);
    if (restored) client.post(current.map((to) => this.#memo(to, { kind: 'brief-me' })));
    publishColleagues(this.#services);
    putSetting(vault.db, SIBLINGS, { briefed: current, logSize: truth.statements.length });
  }

  /** Returns the records that were news. */
  take({ signer, body }: Memo): RecordChange[] {
    const { client, records } = this.#services;
    const memo = memoSchema.safeParse(body).data;
    if (memo?.kind === 'console-request' && memo.address.key === signer) this.#takeRequest(memo);
    const from = this.addresses().find(({ key }) => key === signer);
    if (!memo || !from) return [];
    if (memo.kind === 'brief-me') this.#brief(from);
    if (memo.kind === 'records') return records.take(memo.rows);
    if (memo.kind === 'circle' && (memo.fresh || !(client.find(memo.id) ?? records.get('erased', memo.id)))) {
      const replica = client.track(memo.id, 'member');
      if (replica.notes.role === 'member') replica.note({ joining: memo.joining });
    }
    return [];
  }

  #brief(to: Address): void {
    const { client, records } = this.#services;
    const { id, truth: log } = this.#log;
    const recent = ({ time }: Statement): boolean => within(time, RECENT, client.time.now());
    const rows = records.all();
    client.post(statementParcels(to, id, log.statements));
    // The pinned issuers are among these, and no circle is counted rightly without them.
    client.post(
      this.#rowParcels(
        to,
        rows.filter(({ circle }) => circle === null),
      ),
    );
    for (const replica of client.replicas().filter(({ notes }) => notes.role === 'member')) {
      const { statements, signals } = replica.truth;
      client.post(this.#circleParcels(to, replica, [...statements, ...log.statements], false));
      client.post(statementParcels(to, replica.id, signals.filter(recent)));
    }
    client.post(
      this.#rowParcels(
        to,
        rows.filter(({ circle }) => circle !== null),
      ),
    );
  }

  /** The first to use an invitation has it. If that is an intruder, the real computer's code fails and shows it. */
  #takeRequest({ secret, name, address }: Extract<ConsoleMemo, { kind: 'console-request' }>): void {
    const { db } = this.#services.vault;
    const invitations = setting(db, CONSOLE_INVITATIONS).map((one) =>
      one.secret === secret && !one.asking ? { ...one, asking: { name, address } } : one,
    );
    putSetting(db, CONSOLE_INVITATIONS, invitations);
  }

  get #own(): OwnKeys {
    return setting(this.#services.vault.db, OWN_KEYS);
  }

  get #log(): Replica {
    return this.#services.client.replica(this.#services.organisation.id);
  }

  #post(parcels: Parcel[], cover: boolean): void {
    this.#services.client.post(cover ? parcels.map(asCover) : parcels);
  }

  #memo(to: Address, memo: ConsoleMemo): Parcel {
    return memoParcel(this.#own.console.signing, to, memo);
  }

  #rowParcels(to: Address, rows: readonly RecordRow[]): Parcel[] {
    return Array.from({ length: Math.ceil(rows.length / ROWS_A_MEMO) }, (_, index) =>
      this.#memo(to, { kind: 'records', rows: rows.slice(index * ROWS_A_MEMO, (index + 1) * ROWS_A_MEMO) }),
    );
  }

  #circleParcels(
    to: Address,
    { id, notes: { joining } }: Replica,
    statements: Statement[],
    fresh: boolean,
  ): Parcel[] {
    if (!joining) return [];
    return [this.#memo(to, { kind: 'circle', id, joining, fresh }), ...statementParcels(to, id, statements)];
  }
}
