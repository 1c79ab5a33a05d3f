import { describe, expect, it } from 'vitest';
import { randomText } from '../../shared/crypto/bytes.ts';
import { signingKey } from '../../shared/crypto/keys.ts';
import { addressOf, newDevice } from '../../shared/identity/address.ts';
import { issueReceipt, receiptSubject } from '../../shared/statement/receipt.ts';
import { wireSchema, type Content, type Wire } from '../../shared/statement/schema.ts';
import {
  signStatement,
  stamped,
  toWire,
  trusted,
  verifyNew,
  verifyStatement,
  type Statement,
} from '../../shared/statement/statement.ts';
import { DAY, MINUTE, SECOND } from '../../shared/time.ts';

const AT = Date.UTC(2030, 0, 1);
const [relay, signer, other] = [signingKey(), signingKey(), signingKey()];
const header = { circle: randomText(), at: AT };
const CONCERN = { kind: 'concern', era: randomText() } as const;

const signed = (content: Content = CONCERN) => signStatement(signer, header, content);
const dated = (statement: Statement, time = AT, session: string | null = signer.key, by = relay) =>
  stamped(statement, issueReceipt(by, receiptSubject(statement.id), time, session));
const holds = async (wire: Wire) => (await verifyStatement(wire, relay.key)) !== null;

describe('a statement', () => {
  it('survives the wire, and takes the time of its receipt', async () => {
    const statement = dated(signed(), AT + MINUTE);
    const wire = wireSchema.parse(JSON.parse(JSON.stringify(toWire(statement))));
    expect(await verifyStatement(wire, relay.key)).toEqual({ ...statement, time: AT + MINUTE });
  });

  it('has a salted id, so that the relay cannot guess what it dates', () => {
    expect(signed().id).not.toBe(signed().id);
  });

  it('is signed in every field', async () => {
    const statement = signed();
    const changes = {
      circle: randomText(),
      signer: other.key,
      by: randomText(),
      device: other.key,
      roster: randomText(),
      after: [randomText()],
      at: AT + 1,
      factors: ['pin'],
      nonce: randomText(),
      era: randomText(),
      kind: 'clear',
      v: 2,
    };
    expect(Object.keys(changes).sort()).toEqual(Object.keys(statement.body).sort());
    for (const [field, value] of Object.entries(changes)) {
      const altered = trusted({ ...statement, body: { ...statement.body, [field]: value } });
      expect(await holds(dated(altered, AT, altered.body.signer)), field).toBe(false);
    }
  });

  it.each([
    ['an unknown field', { extra: 1 }],
    ['a later version', { v: 2 }],
    ['a rotation without its second confirmation', { kind: 'rotate', confirmed: false }],
    ['too many links', { after: Array(5).fill(randomText()) }],
    ['a second spelling of a hash', { era: `${'A'.repeat(42)}B` }],
    ['a fractional time', { at: 0.5 }],
  ])('is unreadable with %s', (_, changes) => {
    const wire = toWire(signed());
    expect(wireSchema.safeParse({ ...wire, body: { ...wire.body, ...changes } }).success).toBe(false);
  });

  it('names a circle unless it is a first record', async () => {
    const first = { kind: 'organisation', console: addressOf(newDevice()) } as const;
    expect(await holds(signStatement(signer, { circle: null, at: AT }, first))).toBe(true);
    expect(await holds(signed(first))).toBe(false);
    expect(await holds(dated(signStatement(signer, { circle: null, at: AT }, CONCERN)))).toBe(false);
  });

  it("cannot borrow the phrase's proof from another request", async () => {
    const phone = { address: addressOf(newDevice()), beacon: other.key };
    const owned = signStatement(signer, header, { kind: 'request', phone, proof: null }, other);
    expect(await holds(dated(owned))).toBe(true);
    const { proof } = (owned as Statement<'request'>).body;
    expect(await holds(dated(signed({ kind: 'request', phone, proof })))).toBe(false);
  });
});

describe('a receipt', () => {
  it.each([
    [-2 * MINUTE - 1, false],
    [-2 * MINUTE, true],
    [30 * MINUTE + 999, true],
    [30 * MINUTE + SECOND, false],
  ])('%i ms from the signed time holds: %s', async (offset, expected) => {
    expect(await holds(dated(signed(), AT + offset))).toBe(expected);
  });

  it('holds for a beacon whatever the clock of the phone', async () => {
    expect(await holds(dated(signed({ kind: 'beacon', position: null }), AT + DAY, null))).toBe(true);
  });

  it('is needed, from this relay, for this statement, unaltered', async () => {
    const statement = signed();
    const receipt = dated(statement).receipt!;
    const wires = [
      statement,
      dated(statement, AT, signer.key, other),
      dated(statement, AT, signer.key, { ...other, key: relay.key }),
      stamped(signed(), receipt),
      stamped(statement, { ...receipt, time: AT + 1 }),
    ];
    expect(await Promise.all(wires.map(holds))).toEqual(wires.map(() => false));
  });

  it("comes from the signer's own session for a vote, and from none for a halt", async () => {
    expect(await holds(dated(signed(), AT, null))).toBe(false);
    expect(await holds(dated(signed(), AT, other.key))).toBe(false);
    expect(await holds(dated(signed({ kind: 'halt' }), AT, null))).toBe(true);
  });

  it('cannot move a statement that its signer dates', async () => {
    expect(await holds(dated(signed({ kind: 'withdraw' })))).toBe(false);
  });
});

describe('a batch', () => {
  it('yields what is new or dated earlier, and survives text with no canonical form', async () => {
    const held = dated(signed(), AT + SECOND);
    const [earlier, fresh] = [dated(held, AT), dated(signed())];
    const broken = { ...fresh, body: { ...fresh.body, kind: 'message', text: '\ud800' } } as Wire;
    const wires = [held, dated(held, AT + MINUTE), broken, earlier, fresh];
    const lookUp = (id: string) => (id === held.id ? held : undefined);
    expect(await verifyNew(wires, relay.key, lookUp)).toEqual([earlier, fresh]);
  });
});
