import { invitationHash } from '../../../shared/circles/roster.ts';
import { eventId } from '../../../shared/circles/state.ts';
import type { PersonRef } from '../../../shared/circles/views.ts';
import { decode, digest } from '../../../shared/crypto/bytes.ts';
import { didKey } from '../../../shared/crypto/keys.ts';
import { plainName } from '../../../shared/identity/plain-name.ts';
import { KINDS } from '../../../shared/statement/kinds.ts';
import type { Content } from '../../../shared/statement/schema.ts';
import { compose, trusted, type HeaderFields, type Statement } from '../../../shared/statement/statement.ts';
import { DAY, HOUR, MINUTE, type Time } from '../../../shared/time.ts';

const GIVEN =
  `Abigail Adriana Aisha Alma Anita Beatriz Bridget Camille Carla Celia Chloe Daniela Deborah Denise Esther Farah
  Fiona Gloria Helen Irene Janet Joanne Karina Keisha Lena Lorna Lucia Marta Miriam Monique Nadia Naomi Nina Olga Paula
  Rachel Renee Rosa Sabrina Sandra Simone Sonia Tamara Teresa Tracy Valerie Vera Wendy Yasmin Yvonne`.split(
    /\s+/,
  );
const FAMILY =
  `Abbott Acosta Baptiste Barlow Benson Brennan Castro Chandra Coleman Dawson Delgado Doyle Ellison Farrell
  Fischer Foster Gill Grant Hale Hassan Holt Ibarra Jensen Kaplan Kerr Kowalski Lambert Lowe Malik Marsh Mendez Moreau
  Nash Nolan Osei Palmer Pereira Quinn Rahman Reyes Rowe Sharp Silva Sutton Tran Vargas Walsh Webb Yates Young`.split(
    /\s+/,
  );

interface Party extends PersonRef {
  key: string;
}

/** Makes up quiet circles, the same ones for the same seed. Their statements are unsigned, and never leave memory. */
export class Inventor {
  readonly #seed: string;
  readonly #taken: Set<string>;
  #draws = 0;

  /** No made-up name shares a word with a real one: it could tell a coercer that he has found the right place. */
  constructor(seed: string, realNames: string[]) {
    this.#seed = seed;
    this.#taken = new Set(realNames.flatMap((name) => name.split(/[\s\p{Pd}]+/u).map(plainName)));
  }

  /** Some time in the working hours of that day, in this computer's time zone. */
  during(day: Time): Time {
    return new Date(day).setHours(9, 0, 0, 0) + this.#below(8 * HOUR);
  }

  badge(organisation: string, at: Time, expires: Time): Statement {
    return this.#forge(
      this.#key(),
      { circle: organisation, at },
      { kind: 'badge', nameHash: this.#hash(), expires },
    );
  }

  /** `joined` is the id of the event by which the organisation came in, at the time given. */
  circle(ours: Party, at: Time): { person: PersonRef; statements: Statement[]; joined: string } {
    const statements: Statement[] = [];
    const began = at - (20 + this.#below(60)) * DAY;
    const owner = this.#person(began, statements);
    const say = (signer: Party, time: Time, content: Content): string => {
      const by = signer === owner ? null : signer.id;
      const statement = this.#forge(signer.key, { circle: owner.id, by, at: time }, content);
      statements.push(statement);
      return statement.id;
    };
    const admit = (member: Party, time: Time): string => {
      const secret = this.#hash();
      say(owner, time - 3 * MINUTE, { kind: 'invite', secretHash: invitationHash(secret) });
      const acceptance = say(member, time - 2 * MINUTE, { kind: 'accept', secret });
      say(member, time - MINUTE, { kind: 'name', name: member.name });
      return say(owner, time, { kind: 'admit', acceptance });
    };

    say(owner, began, { kind: 'name', name: owner.name });
    const friends = 1 + this.#below(3);
    for (let day = 1; day <= friends; day++)
      admit(this.#person(began, statements), this.during(began + 2 * day * DAY));
    return {
      person: { id: owner.id, name: owner.name },
      statements,
      joined: eventId('joined', admit(ours, at)),
    };
  }

  #person(at: Time, statements: Statement[]): Party {
    const key = this.#key();
    const phone = { address: { key, seal: this.#hash(), mailbox: this.#hash() }, beacon: this.#key() };
    const first = this.#forge(key, { circle: null, at }, { kind: 'person', phone, recovery: null });
    statements.push(first);
    return { id: first.id, key, name: `${this.#word(GIVEN)} ${this.#word(FAMILY)}` };
  }

  /** If a large shelter has used up the list, an initial stands in. */
  #word(list: string[]): string {
    const start = this.#below(list.length);
    const word = [...list.slice(start), ...list].find((one) => !this.#taken.has(plainName(one)));
    return word ?? `${list[start]?.charAt(0) ?? ''}.`;
  }

  #forge(signer: string, fields: HeaderFields, content: Content): Statement {
    const receipt = { v: 1 as const, relay: signer, time: fields.at, session: signer, sig: '' };
    const body = { ...compose(signer, fields, content), nonce: this.#hash() };
    return trusted({ body, sig: '', receipt: KINDS[body.kind].receipt === 'none' ? null : receipt });
  }

  #hash(): string {
    return digest(this.#seed, String(this.#draws++));
  }

  #key(): string {
    return didKey(decode(this.#hash()));
  }

  #below(limit: number): number {
    return new DataView(decode(this.#hash()).buffer).getUint32(0) % limit;
  }
}
