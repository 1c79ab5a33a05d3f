/** Someone with the phone, its PIN and any number of accounts, who tries things at random. */
import { invitationHash } from '../../shared/circles/roster.ts';
import { KINDS } from '../../shared/statement/kinds.ts';
import type { Content } from '../../shared/statement/schema.ts';
import type { Statement } from '../../shared/statement/statement.ts';
import { DAY, HOUR, MINUTE, SECOND } from '../../shared/time.ts';
import { addressOf, type Account, type Dice, type Ledger } from './ledger.ts';

const HIS_PHRASE = 'his phrase';
const DELAYS = [SECOND, HOUR, DAY, 8 * DAY, 40 * DAY, 40 * DAY];

const WITH_PHONE = [
  'plant',
  'plant',
  'plant',
  'plant',
  'remove',
  'remove',
  'empty',
  'reauth',
  'ask',
] as const;
const WITH_ACCOUNTS = [
  'takeOver',
  'takeOver',
  'vouch',
  'vote',
  'vote',
  'probe',
  'welcome',
  'object',
] as const;
const ANY = [
  ...WITH_PHONE,
  ...WITH_ACCOUNTS,
  ...(['invite', 'accept', 'admit', 'readmit', 'request', 'leave', 'forge', 'usePhrase'] as const),
];

/**
 * He gets more from the relay than a real one gives: receipts for a refused phone, and a change kept however late he
 * brings it, without its acceptance. So the rules alone must stop him.
 */
export class Thief {
  accounts: Account[] = [];
  /** The stolen one first. */
  phones: string[];
  /** Everything that he signed, with any key. */
  signed = new Set<Statement>();
  /** His changes to the roster, each with the time from which it can count. */
  changes: { change: Statement; from: number }[] = [];
  #secrets: string[] = [];
  #acceptances: string[] = [];
  #requests: Statement[] = [];
  #attestations: string[] = [];
  #ledger: Ledger;
  #dice: Dice;
  #members: Account[];
  #needsKeeping: boolean;
  /** He holds back one statement in so many. */
  #holding: number;

  constructor(ledger: Ledger, dice: Dice, phone: string, members: Account[], needsKeeping: boolean) {
    this.#ledger = ledger;
    this.#dice = dice;
    this.phones = [phone];
    this.#members = members;
    this.#needsKeeping = needsKeeping;
    this.#holding = dice.pick([2, 5, 5, 20]);
  }

  act(isSuspended: boolean) {
    const likely =
      this.accounts.length > 0 && (isSuspended || this.#dice.oneIn(2)) ? WITH_ACCOUNTS : WITH_PHONE;
    this[this.#dice.pick<(typeof ANY)[number]>(this.#dice.oneIn(2) ? ANY : likely)]();
  }

  learn(statements: Statement[]) {
    for (const statement of statements) {
      if (statement.body.kind === 'request') this.#requests.push(statement);
      if (statement.body.kind === 'attest') this.#attestations.push(statement.id);
    }
  }

  owns = (member: string) => this.accounts.some(({ id }) => id === member);

  /** Sends it now, or later. Now and then it follows a statement with a later receipt, which refutes it once shown. */
  #send(statement: Statement) {
    const [ledger, dice] = [this.#ledger, this.#dice];
    const isHeld = dice.oneIn(this.#holding);
    const sentAt = isHeld ? ledger.now + dice.pick(DELAYS) : ledger.now++;
    this.signed.add(statement);
    if (isHeld) ledger.late.set(statement, sentAt);
    if (KINDS[statement.body.kind].kept) {
      if (this.#needsKeeping && !(isHeld && dice.oneIn(2))) {
        ledger.keep(statement, sentAt);
        this.changes.push({ change: statement, from: sentAt });
      } else if (!this.#needsKeeping) this.changes.push({ change: statement, from: statement.time });
    }
    if (dice.oneIn(25)) {
      const parent = ledger.say(ledger.fresh(), { kind: 'halt' }, null, ledger.circle, ledger.now + MINUTE);
      statement.body.after = [parent.id];
      this.signed.add(parent);
      ledger.late.set(parent, parent.time + dice.pick(DELAYS));
    }
    return statement;
  }

  #phone = () => (this.#dice.oneIn(8) ? this.#dice.pick(this.phones) : this.phones[0]);
  #account = () => this.#dice.pick(this.accounts) ?? this.#newAccount();
  #byPhone = (content: Content) => this.#send(this.#ledger.say(this.#phone(), content));
  #byAccount = (content: Content, account = this.#account()) => this.#send(this.#ledger.as(account, content));

  #newAccount() {
    const account = this.#dice.oneIn(4) ? this.#ledger.organisation() : this.#ledger.person();
    this.accounts.push(account);
    return account;
  }

  invite() {
    const secret = this.#ledger.fresh();
    this.#secrets.push(secret);
    this.#byPhone({ kind: 'invite', secretHash: invitationHash(secret) });
    return secret;
  }

  accept(secret = this.#dice.pick(this.#secrets) ?? this.invite(), account = this.#account()) {
    const { id } = this.#byAccount({ kind: 'accept', secret }, account);
    this.#acceptances.push(id);
    return id;
  }

  admit(acceptance = this.#dice.pick(this.#acceptances) ?? this.accept()) {
    this.#byPhone({ kind: 'admit', acceptance });
  }

  plant(account = this.#newAccount()) {
    this.admit(this.accept(this.invite(), account));
  }

  readmit() {
    const account = this.#account();
    this.remove(account);
    this.plant(account);
  }

  remove({ id } = this.#dice.pick([...this.#members, ...this.accounts])) {
    this.#byPhone({ kind: 'remove', member: id });
  }

  empty() {
    for (const member of this.#members) this.remove(member);
  }

  reauth() {
    this.#byPhone({ kind: 'reauth' });
  }

  ask() {
    this.#byPhone({ kind: 'phrase-ask', recovery: addressOf(HIS_PHRASE) });
  }

  usePhrase() {
    const proof = { key: HIS_PHRASE, sig: '' };
    if (this.#dice.oneIn(2)) this.#send(this.#ledger.say(HIS_PHRASE, { kind: 'halt' }));
    else this.#byPhone({ kind: 'phrase-replace', recovery: addressOf(HIS_PHRASE), proof });
  }

  vote(
    kind = this.#dice.pick(['concern', 'concern', 'clear', 'rotate'] as const),
    account = this.#account(),
  ) {
    this.#send(this.#ledger.vote(account, kind, this.#ledger.circle, this.phones[0]));
  }

  /** Adds his accounts' weight to a concern that he cannot see, and takes it back. */
  probe() {
    if (this.accounts.length < 2) this.plant();
    const pair = this.accounts.slice(0, 2);
    for (const kind of ['concern', 'clear'] as const) for (const account of pair) this.vote(kind, account);
  }

  welcome() {
    this.#byAccount({ kind: 'welcome', member: this.#account().id });
  }

  leave() {
    this.#byAccount({ kind: 'leave' });
  }

  object() {
    this.#byAccount({ kind: 'object', attestation: this.#attestations.at(-1) ?? 'a guess' });
  }

  request() {
    const isNew = this.#dice.oneIn(2);
    if (isNew) this.phones.push(this.#ledger.fresh());
    const key = isNew ? this.phones.at(-1)! : this.phones[0];
    const request = this.#send(this.#ledger.request(key, this.#dice.oneIn(2) ? HIS_PHRASE : undefined));
    this.#requests.push(request);
    return request;
  }

  vouch(request = this.#dice.pick(this.#requests) ?? this.request(), account = this.#account()) {
    this.#send(this.#ledger.vouch(account, request));
  }

  takeOver() {
    const request = this.request();
    for (const account of this.accounts) this.vouch(request, account);
  }

  /** Signs, with a key of his own, what only the issuer or the relay can. */
  forge() {
    const [ledger, dice] = [this.#ledger, this.#dice];
    const { id, key } = this.#account();
    const request = this.#requests.at(-1);
    const change = [...this.signed].findLast(({ body }) => KINDS[body.kind].kept);
    if (request && dice.oneIn(2)) {
      this.#send(ledger.say(key, { kind: 'attest', request: request.id, key: request.body.signer }));
    } else if (change && dice.oneIn(2)) this.#send(ledger.say(key, { kind: 'kept', change: change.id }));
    else this.#send(ledger.say(key, { kind: 'badge', nameHash: '', expires: Infinity }, null, id));
  }
}
