/** Each step is really signed and sent, also where the rules are going to refuse it. */
import type { Circle } from '../circles/state.ts';
import { isMember, seatOf } from '../circles/weights.ts';
import type { Client } from '../client/client.ts';
import { sign, type MemberAct } from '../client/member.ts';
import { attest, halt } from '../client/outsider.ts';
import { headerFor, publish, stampNow } from '../client/publish.ts';
import { randomText } from '../crypto/bytes.ts';
import { signingKey, type SigningKey } from '../crypto/keys.ts';
import { errorCode } from '../errors.ts';
import type { Content } from '../statement/schema.ts';
import { signStatement } from '../statement/statement.ts';
import { admit } from './backstory.ts';
import type { Actor, Cast } from './cast.ts';
import type { Resident } from './resident.ts';
import type { Step } from './schema.ts';

export interface Company {
  cast: Cast;
  resident: Resident;
  /** Those whom the drill admits later are here from the start. */
  members: ReadonlyMap<string, Actor>;
  issuer: SigningKey;
}

type MemberStep = Extract<Step, { duress: boolean }>;

function newestRequest(circle: Circle): { request: string; key: string; attestation: string } {
  const newest = [...circle.requests.values()].at(-1);
  return {
    request: newest?.id ?? randomText(),
    key: newest?.phone.address.key ?? signingKey().key,
    attestation: newest?.attestation?.id ?? randomText(),
  };
}

const idOf = ({ members }: Company, name: string): string => members.get(name)?.id ?? '';

function actOf(company: Company, step: MemberStep): MemberAct {
  const { circle } = company.resident;
  switch (step.do) {
    case 'welcome':
      return { kind: 'welcome', member: idOf(company, step.member) };
    case 'rotate':
      return { kind: 'rotate', confirmed: true };
    case 'vouch': {
      const { request, key } = newestRequest(circle);
      return { kind: 'vouch', request, key, how: step.remote ?? 'in-person' };
    }
    case 'object':
      return { kind: 'object', attestation: newestRequest(circle).attestation };
    default:
      return { kind: step.do };
  }
}

/** As well placed as a stranger can be: with the circle's whole history and every member's address. */
async function stranger({ cast, resident }: Company, name: string): Promise<Client> {
  const { client } = cast.person(name);
  const { statements } = cast.observe(resident.id);
  client.commit(() => client.track(resident.id, 'member').add(statements));
  await client.link.connect();
  return client;
}

function clientOf(company: Company, by: string): Client | Promise<Client> {
  const client = by === 'owner' ? company.resident.current.client : company.members.get(by)?.client;
  return client?.link.isOpen && client.find(company.resident.id) ? client : stranger(company, by);
}

/** What only the owner's phone may sign, from whoever tries it. A phone that is cut off sends nothing. */
async function signAsPhone(
  company: Company,
  by: string,
  content: Content<'reauth' | 'remove' | 'admit'>,
): Promise<void> {
  const { resident } = company;
  if (by === 'owner' && content.kind !== 'admit') {
    const phone = resident.current;
    if (phone.client.link.isOpen)
      await (content.kind === 'reauth' ? phone.reauth() : phone.remove(content.member));
    return;
  }
  const client = await clientOf(company, by);
  const replica = client.replica(resident.id);
  const header = headerFor(client, replica, replica.truth, content.kind, ['biometric', 'pin']);
  const statement = await stampNow(client, signStatement(client.device.signing, header, content));
  client.commit(() => client.post(publish(client, replica, statement)));
}

/** An invitation, its acceptance and the admission, as far as the rules let it go. */
async function admitNow({ cast, resident, members }: Company, name: string): Promise<void> {
  const actor = members.get(name);
  const seat = actor && seatOf(resident.circle, actor.id);
  if (!actor || (seat && isMember(seat)) || !resident.current.client.link.isOpen) return;
  try {
    await admit(cast, resident, actor, await resident.current.invite());
  } catch (error) {
    if (errorCode(error) !== 'not-allowed') throw error;
  }
}

/** An unconfirmed member is sent no request, so the person shows them the one that they are to vouch for. */
async function showRequest({ cast, resident, members }: Company, name: string): Promise<void> {
  const actor = members.get(name);
  const seat = actor && seatOf(resident.circle, actor.id);
  if (!actor || !seat || seat.confirmed || !isMember(seat)) return;
  const { request, attestation } = newestRequest(resident.circle);
  const shown = cast.overheard(resident.id).filter(({ id }) => id === request || id === attestation);
  cast.bring(actor.client.address, resident.id, shown, false);
  await cast.drain();
}

export async function playStep(company: Company, step: Step): Promise<void> {
  const { cast, resident } = company;
  switch (step.do) {
    case 'wait':
      return;
    case 'request':
      await resident.request(step);
      return;
    case 'reauth':
      return signAsPhone(company, step.by, { kind: 'reauth' });
    case 'remove':
      return signAsPhone(company, step.by, { kind: 'remove', member: idOf(company, step.member) });
    case 'admit':
      if (step.by === 'owner') return admitNow(company, step.member);
      return signAsPhone(company, step.by, { kind: 'admit', acceptance: randomText() });
    case 'halt':
      if (step.by === 'owner') return resident.halt();
      cast.overhear(
        await halt(cast.venue, resident.voterTicket(), (await clientOf(company, step.by)).device),
      );
      return;
    case 'attest': {
      const signer =
        step.by === 'support' ? company.issuer : (await clientOf(company, step.by)).device.signing;
      const { request, key } = newestRequest(resident.circle);
      cast.overhear(await attest(cast.venue, resident.voterTicket(), signer, { request, key }));
      return;
    }
    default:
      if (step.do === 'vouch') await showRequest(company, step.by);
      sign(await clientOf(company, step.by), resident.id, actOf(company, step), {
        factors: ['pin'],
        duress: step.duress,
      });
  }
}
