/**
 * What a person does with their own phone. Nothing here waits in an outbox: a removal that a thief made while the
 * phone was cut off must not go out when it is restored.
 */
import { history, memberDevices } from '../circles/audience.ts';
import { INVITATION_LIFE } from '../circles/limits.ts';
import { invitationHash, openOffers } from '../circles/roster.ts';
import { hasMoved } from '../circles/state.ts';
import { randomText } from '../crypto/bytes.ts';
import { signingKey, type SigningKey } from '../crypto/keys.ts';
import { StewardError, unlessRefused } from '../errors.ts';
import { addressOf, newDevice, type Address, type Device } from '../identity/address.ts';
import { joinCode, requestCode } from '../identity/codes.ts';
import { fetchTime } from '../relay/sessionless.ts';
import { KINDS } from '../statement/kinds.ts';
import type { Content, Factor, PhoneKeys, Position } from '../statement/schema.ts';
import { signStatement, type Statement } from '../statement/statement.ts';
import { lapse, type Time } from '../time.ts';
import { sendBeacon } from './beacon.ts';
import type { Client } from './client.ts';
import { invitationParcels } from './invitations.ts';
import { keepChange } from './kept-roster.ts';
import { signAndSend } from './outsider.ts';
import { statementParcels } from './parcels.ts';
import { mayHold, otherPeers } from './peers.ts';
import { headerFor, publish, stampNow } from './publish.ts';
import type { Replica } from './replica.ts';
import { invitationToken, type Ticket } from './tokens.ts';

export interface PhoneSecrets {
  device: Device;
  beacon: SigningKey;
}

export function newPhoneSecrets(): PhoneSecrets {
  return { device: newDevice(), beacon: signingKey() };
}

const publicKeys = ({ device, beacon }: PhoneSecrets): PhoneKeys => ({
  address: addressOf(device),
  beacon: beacon.key,
});

/** A person's first record, whose id is theirs and their circle's. */
export function firstRecord(secrets: PhoneSecrets, recovery: Address | null, at: Time): Statement {
  const content = { kind: 'person', phone: publicKeys(secrets), recovery } as const;
  return signStatement(secrets.device.signing, { circle: null, at }, content);
}

/** Unless it says otherwise, a method throws `relay-unreachable`, which is all that a refused phone ever hears. */
export class Owner {
  readonly client: Client;
  readonly circle: string;
  readonly #secrets: PhoneSecrets;

  /** `client.identity` is the person. `first` is their first record, on their first phone. */
  constructor(client: Client, secrets: PhoneSecrets, first?: Statement) {
    if (client.identity === null) throw new StewardError('bad-input');
    this.client = client;
    this.circle = client.identity;
    this.#secrets = secrets;
    client.commit(() => {
      const replica = client.track(this.circle, 'owner');
      replica.add(first ? [first] : []);
      client.changed(replica);
    });
  }

  get replica(): Replica {
    return this.client.replica(this.circle);
  }

  /** Moves the circle to rules 2, unless it is on them. Every change to the roster does this first. */
  async moveToNewRules(): Promise<void> {
    const { circle } = this.replica.truth;
    if (circle && !hasMoved(circle)) await this.#send({ kind: 'rules', version: 2 });
  }

  async setName(name: string): Promise<void> {
    await this.#send({ kind: 'name', name });
  }

  /** @throws `not-allowed` past the daily limit, or if the circle is full. */
  async invite(): Promise<string> {
    const secret = randomText();
    const { time } = await this.#sendIfItCounts({ kind: 'invite', secretHash: invitationHash(secret) });
    const { relay, address: phone } = this.client;
    const name = this.replica.truth.world.names.get(this.circle) ?? '?';
    return invitationToken.write({
      relay,
      circle: this.circle,
      name,
      phone,
      secret,
      expires: lapse(time, INVITATION_LIFE),
    });
  }

  /** Sends an invitation to a former member's devices. @throws as `invite` does. */
  async inviteBack(member: string): Promise<void> {
    const text = await this.invite();
    this.client.commit(() => {
      this.expectBack(member, invitationHash(invitationToken.read(text).secret));
      this.client.post(invitationParcels(this.client, this.replica, member, text));
    });
  }

  /** Has a former member admitted as soon as they accept the invitation with this hash. */
  expectBack(member: string, invitation: string): void {
    const others = (this.replica.notes.invitedBack ?? []).filter((one) => one.member !== member);
    this.client.commit(() => this.replica.note({ invitedBack: [...others, { member, invitation }] }));
  }

  /** Admits those who were invited back and have accepted. Their keys are known, so there is no code to compare. */
  async admitReturning(): Promise<void> {
    const { truth, notes } = this.replica;
    for (const [acceptance, { member, invitation }] of [...(truth.circle?.offers ?? [])]) {
      if (!notes.invitedBack?.some((one) => one.member === member && one.invitation === invitation)) continue;
      await unlessRefused(this.admit(acceptance));
      const rest = this.replica.notes.invitedBack?.filter((one) => one.member !== member);
      this.client.commit(() => this.replica.note({ invitedBack: rest }));
    }
  }

  /** Acceptances that wait for the owner, each with the code that the other side sees. */
  offers(): { acceptance: string; name: string | null; code: string }[] {
    const { world, circle } = this.replica.truth;
    return (circle ? openOffers(circle, this.client.time.now()) : []).map(([acceptance, { member }]) => ({
      acceptance,
      name: world.names.get(member) ?? null,
      code: joinCode(acceptance),
    }));
  }

  /** @throws `not-allowed` if the offer is gone or the circle is full. */
  async admit(acceptance: string): Promise<void> {
    await this.#sendIfItCounts({ kind: 'admit', acceptance });
  }

  async remove(member: string): Promise<void> {
    await this.#send({ kind: 'remove', member });
  }

  /** At each biometric unlock, so that the phone never needs to know that it is flagged. */
  async reauth(): Promise<void> {
    await this.#send({ kind: 'reauth' }, ['biometric']);
  }

  async lockOut(): Promise<void> {
    await this.#send({ kind: 'locked-out' });
  }

  /** `old` is not needed after an owned success. */
  async replacePhrase(recovery: Address, old?: Device): Promise<void> {
    await this.#send({ kind: 'phrase-replace', recovery, proof: null }, ['pin'], old?.signing);
  }

  /** Without the old phrase. It takes seven days, and that phrase can cancel it. */
  async askForPhrase(recovery: Address): Promise<void> {
    await this.#send({ kind: 'phrase-ask', recovery }, ['pin']);
  }

  /** Works at every level, since it needs only the beacon key. */
  async beacon(position: Position | null): Promise<Statement> {
    const { network, relay, address } = this.client;
    const { world, circle } = this.replica.truth;
    const { beacon } = this.#secrets;
    const header = { circle: this.circle, device: address.key };
    const ticket = { relay, circle: this.circle, to: circle ? memberDevices(world, circle) : [] };
    const at = await fetchTime(network, relay.url);
    return sendBeacon(
      network,
      ticket,
      beacon,
      signStatement(beacon, { ...header, at }, { kind: 'beacon', position }),
    );
  }

  /** Asks for access, on this phone. Returns the code to show to whoever approves. */
  async request(ticket: Ticket, recovery?: Device): Promise<{ request: Statement; code: string }> {
    const { client } = this;
    const { signing } = client.device;
    const header = { circle: this.circle, factors: recovery ? ['phrase' as const] : [] };
    const content = { kind: 'request', phone: publicKeys(this.#secrets), proof: null } as const;
    const request = await signAndSend(client, ticket, signing, (at) =>
      signStatement(signing, { ...header, at }, content, recovery?.signing),
    );
    client.commit(() => this.replica.add([request]));
    return { request, code: requestCode(request.id, signing.key) };
  }

  async #stamp(content: Content, factors: Factor[], recovery?: SigningKey): Promise<Statement> {
    if (KINDS[content.kind].kept && content.kind !== 'rules') await this.moveToNewRules();
    const header = headerFor(this.client, this.replica, this.replica.truth, content.kind, factors);
    return stampNow(this.client, signStatement(this.client.device.signing, header, content, recovery));
  }

  /** Tells the voters who is about to be admitted, so that they have the name before the relay tells them of it. */
  async #introduce(admission: Statement): Promise<void> {
    const { client, replica } = this;
    const after = replica.supposing(admission, replica.truth);
    if (!after.circle) return;
    const known = new Set(replica.history.map(({ id }) => id));
    const brought = history(after.world, after.circle, after.statements).filter(
      ({ id }) => !known.has(id) && replica.get(id),
    );
    const parcels = otherPeers(client, replica).flatMap((peer) =>
      statementParcels(peer.address, this.circle, mayHold(peer, after, brought)),
    );
    client.commit(() => client.post(parcels));
    await client.idle();
  }

  async #publish(statement: Statement): Promise<Statement> {
    const { client } = this;
    if (statement.body.kind === 'admit') await this.#introduce(statement);
    const word = KINDS[statement.body.kind].kept && (await keepChange(client, this.replica, statement));
    client.commit(() => {
      client.post(publish(client, this.replica, statement, word));
      client.changed(this.replica);
    });
    return statement;
  }

  async #send(content: Content, factors: Factor[] = [], recovery?: SigningKey): Promise<Statement> {
    return this.#publish(await this.#stamp(content, factors, recovery));
  }

  async #sendIfItCounts(content: Content): Promise<Statement> {
    const statement = await this.#stamp(content, []);
    if (this.replica.supposing(statement).world.outcomes.get(statement.id) !== 'counted') {
      throw new StewardError('not-allowed');
    }
    return this.#publish(statement);
  }
}
