/** Builds a history in memory, from real statement bodies. It signs them only when asked, as signing is slow. */
import { heldBy, history, peersOf } from '../../shared/circles/audience.ts';
import { evaluate } from '../../shared/circles/evaluate.ts';
import { invitationHash } from '../../shared/circles/roster.ts';
import type { Circle, Pins } from '../../shared/circles/state.ts';
import { seatOf, voters } from '../../shared/circles/weights.ts';
import { randomText } from '../../shared/crypto/bytes.ts';
import { signingKey, type SigningKey } from '../../shared/crypto/keys.ts';
import { KINDS } from '../../shared/statement/kinds.ts';
import { issueReceipt, receiptSubject } from '../../shared/statement/receipt.ts';
import type { Content } from '../../shared/statement/schema.ts';
import {
  compose,
  signStatement,
  stamped,
  trusted,
  type HeaderFields,
  type Statement,
} from '../../shared/statement/statement.ts';
import { DAY, SECOND, wholeSecond } from '../../shared/time.ts';

export const START = Date.UTC(2030, 0, 1);

export interface Actor {
  id: string;
  /** Their phone or console. */
  key: SigningKey;
}

type Fields = Partial<HeaderFields>;

export class Story {
  statements: Statement[] = [];
  now = START;
  readonly signed: boolean;
  readonly relay: SigningKey;
  readonly issuer: SigningKey;
  readonly owner: Actor;
  pins: Pins;
  /** The person whose circle the methods act on. */
  subject: Actor;
  /** Whether the relay keeps each change to the roster as soon as it is made. */
  keeps: boolean;
  #keys = new Map<string, SigningKey>();
  #ticks = new Map<number, number>();
  #invitations = new Map<string, number>();
  /** By circle. */
  #seated = new Map<string, { member: Actor; joined: number }[]>();

  constructor({ signed = false, phrase = true, rules = 2 } = {}) {
    this.keeps = rules === 2;
    this.signed = signed;
    this.relay = this.newKey();
    this.issuer = this.newKey();
    this.pins = [{ key: this.issuer.key, until: null }];
    this.owner = this.subject = this.person(phrase);
    this.#open();
  }

  newKey(): SigningKey {
    const key = this.signed ? signingKey() : { key: `key ${this.#keys.size}`, secret: '' };
    this.#keys.set(key.key, key);
    return key;
  }

  keyFor = (key: string) => this.#keys.get(key)!;
  address = ({ key }: SigningKey) => ({ key, seal: randomText(), mailbox: randomText() });

  wait(duration: number) {
    this.now += duration;
    return this;
  }

  /** Runs `act` with the clock, the subject or the relay's keeping changed. */
  with<T>(changes: Partial<Pick<Story, 'now' | 'subject' | 'keeps'>>, act: () => T): T {
    const { now, subject, keeps } = this;
    Object.assign(this, changes);
    const result = act();
    Object.assign(this, { now, subject, keeps });
    return result;
  }

  /** Statements of one second get rising milliseconds. */
  say(signer: SigningKey, content: Content, fields: Fields = {}, phrase?: SigningKey): Statement {
    const tick = this.#ticks.get(this.now) ?? 0;
    this.#ticks.set(this.now, tick + 1);
    const time = this.now + tick;
    const header = { circle: this.subject?.id, at: time, ...fields };
    const proven = phrase ? { ...content, proof: { key: phrase.key, sig: '' } } : content;
    let statement = this.signed
      ? signStatement(signer, header, content, phrase)
      : trusted({ body: compose(signer.key, header, proven), sig: '', receipt: null });
    if (KINDS[content.kind].receipt !== 'none') statement = this.stamp(statement, time);
    this.statements.push(statement);
    if (this.keeps && KINDS[content.kind].kept) this.keep(statement);
    return statement;
  }

  keep({ id, circle }: Statement, relay = this.relay) {
    return this.say(relay, { kind: 'kept', change: id }, { circle });
  }

  /** Moves the circle to rules 2. */
  move(phone = this.phone) {
    this.keeps = true;
    return this.say(phone, { kind: 'rules', version: 2 });
  }

  /** Starts the subject's circle on the story's rules, once. Returns those who were seated in it. */
  #open() {
    const { id, key } = this.subject;
    if (!this.#seated.has(id)) {
      this.#seated.set(id, []);
      if (this.keeps) this.with({ now: START - 998 * DAY }, () => this.move(key));
    }
    return this.#seated.get(id)!;
  }

  stamp(statement: Statement, time: number, session: string | null = statement.body.signer) {
    const receipt = this.signed
      ? issueReceipt(this.relay, receiptSubject(statement.id), time, session)
      : { v: 1 as const, relay: this.relay.key, time, session, sig: '' };
    return stamped(statement, receipt);
  }

  /** Takes a statement out of the history. */
  withhold(statement: Statement) {
    this.statements = this.statements.filter((one) => one !== statement);
    return statement;
  }

  get world() {
    return evaluate(this.statements, this.pins, wholeSecond(this.now) + 999);
  }
  get circle(): Circle {
    return this.world.circles.get(this.subject.id)!;
  }
  get level() {
    return this.circle.level;
  }
  get phone() {
    return this.keyFor(this.circle.phone.address.key);
  }
  get phrase() {
    return this.keyFor(this.circle.recovery!.key);
  }
  outcome({ id }: Statement) {
    return this.world.outcomes.get(id);
  }

  seatOf({ id }: Actor) {
    return seatOf(this.circle, id)!;
  }
  /** The part of the history that a member may be sent. */
  heldBy({ key }: Actor) {
    const { world, circle } = this;
    const peer = peersOf(world, circle, this.now).find(({ address }) => address.key === key.key);
    return peer ? heldBy(peer, world, circle, history(world, circle, this.statements)) : [];
  }
  isVoter({ id }: Actor) {
    return voters(this.circle, wholeSecond(this.now) + 999).some((seat) => seat.member === id);
  }

  person(phrase = true): Actor {
    const key = this.newKey();
    const phone = { address: this.address(key), beacon: this.newKey().key };
    const recovery = phrase ? this.address(this.newKey()) : null;
    const header = { circle: null, at: START - 999 * DAY };
    return { id: this.say(key, { kind: 'person', phone, recovery }, header).id, key };
  }

  organisation(): Actor & { root: SigningKey } {
    const [root, key] = [this.newKey(), this.newKey()];
    const header = { circle: null, at: START - 999 * DAY };
    return { id: this.say(root, { kind: 'organisation', console: this.address(key) }, header).id, key, root };
  }

  badge({ id }: Actor, { expires = START + 9999 * DAY, issuer = this.issuer, at = START - 900 * DAY } = {}) {
    return this.say(issuer, { kind: 'badge', nameHash: randomText(), expires }, { circle: id, at });
  }

  invite(phone = this.phone) {
    const secret = randomText();
    return { secret, statement: this.say(phone, { kind: 'invite', secretHash: invitationHash(secret) }) };
  }

  accept(member: Actor, secret: string) {
    return this.as(member, { kind: 'accept', secret });
  }

  admit(acceptance: Statement, phone = this.phone) {
    return this.say(phone, { kind: 'admit', acceptance: acceptance.id });
  }

  /** Invites, accepts and admits now, on the current phone. */
  join<T extends Actor>(member: T): T {
    this.admit(this.accept(member, this.invite().secret));
    return member;
  }

  /** Seats someone before the story starts, confirmed, by an invitation from a day that has room for it. */
  seat<T extends Actor>(member: T, daysAgo = 365): T {
    const seated = this.#open();
    const joined = START - daysAgo * DAY;
    const { id, key } = this.subject;
    let day = Math.floor((joined - DAY - SECOND) / (2 * DAY)) * 2 * DAY;
    const sent = () => this.#invitations.get(id + day) ?? 0;
    while (sent() >= 5) day -= 2 * DAY;
    this.#invitations.set(id + day, sent() + 1);
    const { secret } = this.with({ now: day }, () => this.invite(key));
    this.with({ now: joined }, () => this.admit(this.accept(member, secret), key));
    seated.push({ member, joined });
    if (this.keeps) this.#welcomeRecent(seated, member);
    return member;
  }

  /** Time confirms the others. Whoever joined first is confirmed for being alone, and welcomes the recent ones. */
  #welcomeRecent(seated: { member: Actor; joined: number }[], added: Actor) {
    const [first, ...rest] = seated.toSorted((a, b) => a.joined - b.joined);
    for (const { member, joined } of rest) {
      if (joined < START - 7 * DAY || ![member, first.member].includes(added)) continue;
      this.with({ now: joined }, () => this.welcome(first.member, member));
    }
  }

  people(count: number, daysAgo = 365): Actor[] {
    return Array.from({ length: count }, () => this.seat(this.person(), daysAgo));
  }

  /** A verified organisation that joined yesterday. */
  shelter(terms: Parameters<Story['badge']>[1] = {}) {
    const shelter = this.organisation();
    this.badge(shelter, terms);
    return this.seat(shelter, 1);
  }

  as({ id, key }: Actor, content: Content, fields: Fields = {}) {
    return this.say(key, content, { by: id, factors: ['pin'], ...fields });
  }

  welcome(member: Actor, { id }: Actor) {
    return this.as(member, { kind: 'welcome', member: id });
  }

  leave(member: Actor) {
    return this.as(member, { kind: 'leave' });
  }

  vote(
    member: Actor,
    kind: 'concern' | 'clear' | 'rotate' | 'uphold',
    fields: Fields = {},
    circle = this.circle,
  ) {
    const content = kind === 'rotate' ? { kind, confirmed: true as const } : { kind };
    return this.as(member, { ...content, era: circle.era }, { device: circle.phone.address.key, ...fields });
  }

  votes(kind: 'concern' | 'clear' | 'rotate', ...members: Actor[]) {
    for (const member of members) this.vote(member, kind);
    return this.level;
  }

  request({ key = this.newKey(), phrase }: { key?: SigningKey; phrase?: SigningKey } = {}) {
    const phone = { address: this.address(key), beacon: this.newKey().key };
    return this.say(key, { kind: 'request', phone, proof: null }, {}, phrase);
  }

  vouch(member: Actor, { id, body }: Statement, how: Content<'vouch'>['how'] = 'in-person') {
    return this.as(member, { kind: 'vouch', request: id, key: body.signer, how });
  }

  /** A request with its vouches. Returns the key of the phone that asked. */
  enrol(vouchers: Actor[], options: Parameters<Story['request']>[0] = {}) {
    const request = this.request(options);
    for (const member of vouchers) this.vouch(member, request);
    return this.keyFor(request.body.signer);
  }

  attest({ id, body }: Statement, issuer = this.issuer) {
    return this.say(issuer, { kind: 'attest', request: id, key: body.signer });
  }

  object(member: Actor, { id }: { id: string }) {
    return this.as(member, { kind: 'object', attestation: id });
  }

  remove({ id }: Actor, phone = this.phone) {
    return this.say(phone, { kind: 'remove', member: id });
  }

  reauth(phone = this.phone) {
    return this.say(phone, { kind: 'reauth' }, { factors: ['biometric'] });
  }

  halt(phrase = this.phrase) {
    return this.say(phrase, { kind: 'halt' });
  }

  replacePhrase(old?: SigningKey, next = this.newKey()) {
    return this.say(
      this.phone,
      { kind: 'phrase-replace', recovery: this.address(next), proof: null },
      {},
      old,
    );
  }

  askForPhrase(next = this.newKey()) {
    return this.say(this.phone, { kind: 'phrase-ask', recovery: this.address(next) });
  }
}
