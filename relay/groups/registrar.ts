/** Confirms a number by a one-time code, and seals it to the group key. It remembers that, and a keyed hash. */
import { createHmac, randomInt } from 'node:crypto';
import { parsePhoneNumberFromString } from 'libphonenumber-js';
import { digest, encode, utf8 } from '../../shared/crypto/bytes.ts';
import { seal } from '../../shared/crypto/hpke.ts';
import { signingKey, signText, type SigningKey } from '../../shared/crypto/keys.ts';
import { StewardError } from '../../shared/errors.ts';
import { groupId, LONGEST_LIFE } from '../../shared/groups/charter.ts';
import {
  CONTEXTS,
  sealedAs,
  within,
  type GroupParams,
  type GroupReply,
} from '../../shared/groups/protocol.ts';
import { typedDigits } from '../../shared/staff/rules.ts';
import { HOUR, MINUTE } from '../../shared/time.ts';
import type { Context } from '../context.ts';
import { lock, type Store } from '../database.ts';
import type { SendSms } from './sms.ts';
import type { GroupTables } from './tables.ts';

const CODE_LIFE = 10 * MINUTE;
const MOST_SENDS = 5;
const MOST_TRIES = 5;
/** After this, a number that someone else has used up can be sent codes again. */
const REST = 3 * HOUR;
/** The longest E.164 number with its plus, so that no sealed number shows its length. */
const PADDED = 16;

type Row = GroupTables['registrations'];

/** @throws `number-unreadable`. */
function readNumber(typed: string): string {
  const parsed = parsePhoneNumberFromString(typed.normalize('NFKC').trim().replace(/^00/, '+'));
  if (!parsed?.isPossible() || parsed.ext) throw new StewardError('number-unreadable');
  return parsed.number;
}

export class Registrar {
  readonly #context: Context;
  readonly #key: SigningKey;
  readonly #sendSms: SendSms | null;

  constructor(context: Context, sendSms: SendSms | null) {
    this.#context = context;
    this.#sendSms = sendSms;
    this.#key = signingKey(digest('steward/registrar/v1', context.key.secret));
  }

  get card(): GroupReply<'registrar'> {
    return { key: this.#key.key, confirms: this.#sendSms !== null };
  }

  /** The same for a number that has joined, so that nobody can use it to ask who has. */
  async sendCode(params: GroupParams<'send-code'>): Promise<void> {
    const code = String(randomInt(1_000_000)).padStart(6, '0');
    const number = readNumber(params.number);
    if (!this.#sendSms) throw new StewardError('not-allowed');
    // Counted by the number alone, since a caller can make up any number of groups.
    await this.#change(params, 'sends', (row, now) => {
      const sends = now - row.sent_at > REST ? 0 : row.sends;
      if (sends >= MOST_SENDS) throw new StewardError('too-many-codes');
      return { ...row, sent_at: now, sends: sends + 1, expires: now + REST };
    });
    await this.#change(params, groupId(params.terms), (row, now) => ({
      ...row,
      code: this.#hash(row.tag, code),
      sent_at: now,
      tries: 0,
    }));
    await this.#sendSms(number, code).catch(() => {
      throw new StewardError('sms-refused');
    });
  }

  /** @throws `wrong-sms-code` or `number-used`. */
  async confirm(params: GroupParams<'confirm'>): Promise<GroupReply<'confirm'>> {
    const group = groupId(params.terms);
    const number = readNumber(params.number);
    const sealed = await seal(
      params.terms.sealTo,
      sealedAs('number', group),
      utf8(number.padEnd(PADDED)),
    ).then(encode, () => {
      throw new StewardError('bad-input');
    });
    const attempt = params.attempt === undefined ? null : this.#hash(params.attempt);
    const kept = await this.#change(params, group, (row, now) => {
      if (row.admitted && attempt !== null && row.attempt === attempt) return row;
      const isFresh = row.tries < MOST_TRIES && now - row.sent_at <= CODE_LIFE;
      if (this.#sendSms && !(isFresh && row.code === this.#hash(row.tag, typedDigits(params.code))))
        return { ...row, tries: row.tries + 1, wrong: true };
      if (row.admitted) throw new StewardError('number-used');
      return { ...row, code: null, admitted: 1, attempt, sealed };
    });
    if (!kept?.sealed) throw new StewardError('wrong-sms-code');
    // Or the codes that are left would show that the number has joined.
    if (kept.sealed === sealed && this.#sendSms)
      await this.#change(params, 'sends', (row) => ({ ...row, sends: 0 }));
    return {
      sealed: kept.sealed,
      sig: signText(this.#key, CONTEXTS.ticket, within(group, { sealed: kept.sealed })),
    };
  }

  #hash(...parts: string[]): string {
    return createHmac('sha256', this.#key.secret).update(parts.join('\n')).digest('base64url');
  }

  /** A wrong code is stored as a try, and comes back as null. */
  #change(
    { terms, number }: GroupParams<'send-code'>,
    scope: string,
    work: (row: Row, now: number) => Row & { wrong?: true },
  ): Promise<Row | null> {
    const now = Math.floor(this.#context.clock());
    const { expires, registrar } = terms;
    const isOurs = registrar.key === this.card.key && registrar.confirms === this.card.confirms;
    if (!isOurs || expires <= now || expires > now + LONGEST_LIFE + MINUTE)
      throw new StewardError('group-gone');
    const tag = this.#hash(scope, readNumber(number));
    return this.#context.store.transaction().execute(async (store: Store) => {
      await lock(store, `number ${tag}`);
      const known = await store
        .selectFrom('registrations')
        .selectAll()
        .where('tag', '=', tag)
        .executeTakeFirst();
      const { wrong, ...row } = work(
        known ?? {
          tag,
          code: null,
          sent_at: 0,
          sends: 0,
          tries: 0,
          admitted: 0,
          attempt: null,
          sealed: null,
          expires,
        },
        now,
      );
      if (known || !wrong)
        await store
          .insertInto('registrations')
          .values(row)
          .onConflict((conflict) => conflict.column('tag').doUpdateSet(row))
          .execute();
      return wrong ? null : row;
    });
  }
}
