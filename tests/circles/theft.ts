/** One theft from one seed: a circle, a thief, a suspension in time and each way back, judged by the real rules. */
import { heldBy, peersOf } from '../../shared/circles/audience.ts';
import { evaluate } from '../../shared/circles/evaluate.ts';
import { invitationHash } from '../../shared/circles/roster.ts';
import { isLive } from '../../shared/circles/state.ts';
import { voters } from '../../shared/circles/weights.ts';
import { KINDS } from '../../shared/statement/kinds.ts';
import type { Statement } from '../../shared/statement/statement.ts';
import { DAY, HOUR, MINUTE, SECOND, wholeSecond } from '../../shared/time.ts';
import { Dice, ISSUER, Ledger, PINS, type Account } from './ledger.ts';
import { Thief } from './thief.ts';

const CARD = 'her card';
const WEEK = 7 * DAY;
const STOLEN_AT = 400 * DAY;
const GAPS = [0, SECOND, MINUTE, 20 * MINUTE, 5 * HOUR, DAY, 3 * DAY, WEEK + SECOND];

export const FAULTS = [
  'his account is confirmed',
  'he may hold her case',
  'his phone is current and live',
  'she does not get back',
  'his account is still in',
] as const;

interface Way {
  name: string;
  request: Statement;
  vouchers: Account[];
  /** The request is owned from here on, if it needs to be. */
  readyAt: number;
}

export class Theft {
  faults = new Set<(typeof FAULTS)[number]>();
  /** What happened in it, so that a search can show how far it reaches. */
  reached = new Set<string>();
  ledger = new Ledger();
  #dice: Dice;
  #owner: Account;
  #thief: Thief;
  /** Those who weighed 1 before the theft. limits.test.ts shows why nobody else is relied on. */
  #established: Account[] = [];
  #shelter?: Account;
  #newcomer?: Account;
  #keeps = false;
  #isSuspended = false;

  constructor(seed: number, rules = 2) {
    this.#dice = new Dice(seed);
    this.#owner = this.ledger.person(CARD);
    this.ledger.circle = this.#owner.id;
    this.#gather(rules);
    this.#thief = new Thief(this.ledger, this.#dice, this.#owner.key, this.#members, rules === 2);
    const standing = this.#suspend();
    this.#recover(standing, this.#rotate(standing));
  }

  get #members() {
    return [...this.#established, this.#newcomer].filter((member) => member !== undefined);
  }

  #gather(rules: number) {
    const [ledger, dice] = [this.ledger, this.#dice];
    const change = (content: Parameters<Ledger['say']>[1]) => {
      const statement = ledger.say(this.#owner.key, content);
      if (this.#keeps) ledger.keep(statement);
    };
    const move = () => {
      if (rules !== 2 || this.#keeps) return;
      this.#keeps = true;
      change({ kind: 'rules', version: 2 });
    };
    const seat = (member: Account) => {
      const secret = ledger.fresh();
      change({ kind: 'invite', secretHash: invitationHash(secret) });
      change({ kind: 'admit', acceptance: ledger.as(member, { kind: 'accept', secret }).id });
      return member;
    };

    if (dice.oneIn(4)) move();
    const people = dice.oneIn(25) ? 7 + dice.below(4) : dice.pick([2, 2, 2, 3]);
    for (let index = 0; index < people; index++) {
      ledger.goTo(ledger.now + 2 * DAY);
      this.#established.push(seat(ledger.person()));
    }
    move();
    ledger.goTo(STOLEN_AT - dice.pick([HOUR, 3 * DAY, WEEK - HOUR]));
    if (dice.oneIn(3)) {
      this.#shelter = ledger.organisation();
      ledger.say(ISSUER, { kind: 'badge', nameHash: '', expires: Infinity }, null, this.#shelter.id);
      this.#established.push(seat(this.#shelter));
    }
    if (dice.oneIn(6)) this.#newcomer = seat(ledger.person());
    ledger.goTo(STOLEN_AT);
  }

  /** The last second of a member's vote, by the design and not by the rules' own count. */
  #votesUntil(member: Account) {
    const grace = member === this.#shelter ? WEEK : DAY;
    const removals = this.#thief.changes.filter(
      ({ change: { body } }) => body.kind === 'remove' && body.member === member.id,
    );
    return Math.min(...removals.map(({ from }) => wholeSecond(from) + grace));
  }

  /** The last second at which these members suspend in time. limits.test.ts shows why his asking for a phrase counts. */
  #inTimeUntil(members: Account[]) {
    const weeks = this.#thief.changes
      .filter(({ change: { body } }) => body.kind === 'admit' || body.kind === 'phrase-ask')
      .map(({ from }) => wholeSecond(from) + WEEK);
    return Math.min(STOLEN_AT + 2 * WEEK, ...weeks, ...members.map((member) => this.#votesUntil(member)));
  }

  /** He makes up to `most` moves, with gaps between them, and the clock stops at `limit`. */
  #letHimAct(most: number, limit: () => number) {
    for (let moves = this.#dice.below(most + 1); moves > 0; moves--) {
      this.#thief.act(this.#isSuspended);
      this.ledger.goTo(Math.min(this.ledger.now + this.#dice.pick(GAPS), limit()));
    }
  }

  #vote(member: Account, kind: 'concern' | 'clear' | 'rotate') {
    const { ledger } = this;
    const heard = ledger.statements.findLast((one) => one.time < ledger.now && !ledger.late.has(one))!;
    ledger.vote(member, kind, ledger.circle, this.#owner.key).body.after = [heard.id];
  }

  /** Returns the established members who are still voters at the suspension. */
  #suspend() {
    const [ledger, dice] = [this.ledger, this.#dice];
    const concerned = dice.some(this.#established, this.#members.length > 8 ? 3 : 2);
    const span = dice.pick([0, MINUTE, 30 * MINUTE]);
    const latest = () => this.#inTimeUntil(concerned) - span;

    if (dice.oneIn(2)) this.#thief.plant();
    this.#letHimAct(4, latest);
    if (dice.oneIn(3)) {
      const early = dice.pick(this.#members);
      this.#vote(early, 'concern');
      this.#letHimAct(2, latest);
      if (dice.oneIn(2)) this.#vote(early, 'clear');
    }
    if (dice.oneIn(3)) ledger.goTo(latest());
    if (dice.oneIn(8)) this.#look(ledger.heardBy(ledger.now), ledger.now);

    const end = wholeSecond(ledger.now) + span;
    for (const member of concerned.slice(1)) {
      this.#vote(member, 'concern');
      this.#letHimAct(1, () => end);
    }
    ledger.goTo(end);
    this.#vote(concerned[0], 'concern');
    this.#isSuspended = true;
    if (end === this.#inTimeUntil(concerned)) this.reached.add('a suspension in the last second');
    if (concerned.length === 3) this.reached.add('a circle that needs three');
    return this.#established.filter((member) => end <= this.#votesUntil(member));
  }

  /** Returns whether the stolen phone's key is dead for good. */
  #rotate(standing: Account[]) {
    if (standing.length < 3 || !this.#dice.oneIn(4)) return false;
    for (const member of standing.slice(0, 3)) this.#vote(member, 'rotate');
    const isHalted = this.#dice.oneIn(2);
    if (isHalted) this.ledger.say(CARD, { kind: 'halt' });
    this.ledger.goTo(this.ledger.now + HOUR);
    return !isHalted;
  }

  /** She asks in every way at once. The ways then part only in who vouches, so he plays the same against each. */
  #ways(standing: Account[], isRotated: boolean): Way[] {
    const [ledger, dice] = [this.ledger, this.#dice];
    const people = standing.filter((member) => member !== this.#shelter);
    const needed = isRotated ? 2 : 1;
    const card = ledger.request(ledger.fresh(), CARD);
    const attested = ledger.request(ledger.fresh());
    const { time } = ledger.say(ISSUER, { kind: 'attest', request: attested.id, key: attested.body.signer });
    const ways = [
      { name: 'her card', request: card, vouchers: dice.some(people, needed), readyAt: 0 },
      {
        name: 'support',
        request: attested,
        vouchers: dice.some(people, needed),
        readyAt: wholeSecond(time) + 48 * HOUR + SECOND,
      },
    ];
    if (!this.#shelter || !standing.includes(this.#shelter)) return ways;
    const request = ledger.request(ledger.fresh(), isRotated ? CARD : undefined);
    return [...ways, { name: 'an organisation', request, vouchers: [this.#shelter], readyAt: 0 }];
  }

  #recover(standing: Account[], isRotated: boolean) {
    const [ledger, dice] = [this.ledger, this.#dice];
    if (dice.oneIn(2)) ledger.goTo(ledger.now + WEEK + SECOND);
    this.#letHimAct(2, () => STOLEN_AT + 23 * DAY);
    const ways = this.#ways(standing, isRotated);
    const expiry = wholeSecond(ways[0].request.time) + WEEK;
    this.#look(ledger.heardBy(ledger.now), ledger.now);
    this.#letHimAct(2, () => expiry);

    const before = ledger.statements.length;
    const vouches = ways.map(({ request, vouchers }) => vouchers.map((one) => ledger.vouch(one, request)));
    ledger.statements.length = before;
    const vouchedAt = ledger.now;
    this.#letHimAct(2, () => STOLEN_AT + 31 * DAY);

    const watched = dice.below(ways.length);
    ways.forEach((way, index) => {
      const backAt = Math.max(vouchedAt, way.readyAt);
      const heard = ledger.heardBy(backAt);
      const isLate = [...ledger.late].some(([{ time }, heardAt]) => time < backAt && heardAt > backAt);
      if (isLate) this.reached.add('a statement from before the recovery, delivered after it');
      if (isLate && index === watched) this.#look([...heard, ...vouches[index]], backAt, way);
      this.#look([...ledger.statements, ...vouches[index]], STOLEN_AT + 80 * DAY, way);
      if (way.vouchers.some((one) => this.#votesUntil(one) < backAt)) this.reached.add('a removed voucher');
    });
    if (isRotated) this.reached.add('a rotated phone');
  }

  /** Counts the statements and judges the result. With `way`, she should be back by then. */
  #look(statements: Statement[], now: number, way?: Way) {
    const thief = this.#thief;
    const world = evaluate(statements, PINS, now);
    const circle = world.circles.get(this.ledger.circle)!;
    const planted = circle.seats.filter(({ member }) => thief.owns(member));
    const current = circle.phone.address.key;

    if (planted.some(({ confirmed }) => confirmed)) this.faults.add('his account is confirmed');
    for (const peer of peersOf(world, circle, now)) {
      if (!(peer.seat ? thief.owns(peer.seat.member) : thief.phones.includes(current))) continue;
      const hers = heldBy(peer, world, circle, statements).filter(
        (one) => KINDS[one.body.kind].class === 'case' && !thief.signed.has(one),
      );
      if (hers.length > 0) this.faults.add('he may hold her case');
      thief.learn(hers);
    }
    const wasRestored = circle.restorations.some(({ phone }) => thief.phones.includes(phone.address.key));
    if (wasRestored || (this.#isSuspended && isLive(circle) && thief.phones.includes(current))) {
      this.faults.add('his phone is current and live');
    }
    if (!way) return;

    if (current === way.request.body.signer && circle.level === 'normal')
      this.reached.add(`back by ${way.name}`);
    else this.faults.add('she does not get back');
    if (voters(circle, now).some(({ member }) => thief.owns(member)))
      this.faults.add('his account is still in');

    if (planted.length > 0) this.reached.add('a plant');
    if (planted.length > 2) this.reached.add('three plants');
    const backAt = circle.restorations.at(-1)?.restoredAt ?? 0;
    if (planted.some(({ joinedAt, removal }) => !removal && backAt - joinedAt > WEEK + SECOND)) {
      this.reached.add('a plant older than a week');
    }
    for (const statement of thief.signed) {
      const outcome = world.outcomes.get(statement.id);
      if (outcome === 'unkept' || outcome === 'invalid') this.reached.add(`an ${outcome} statement`);
      if (outcome !== 'counted') continue;
      this.reached.add(
        this.ledger.late.has(statement) ? 'a late statement that counts' : statement.body.kind,
      );
    }
  }
}
