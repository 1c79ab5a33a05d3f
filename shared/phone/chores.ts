/** What a running phone does by itself, about once a second. */
import { hasMoved } from '../circles/state.ts';
import { confirmedVoterDevices } from '../circles/weights.ts';
import { returnedSchema, type Keep } from '../client/keeping.ts';
import { memoParcel } from '../client/memo.ts';
import { say } from '../client/messages.ts';
import type { Owner } from '../client/owner.ts';
import { signRole } from '../client/roles.ts';
import { randomText } from '../crypto/bytes.ts';
import { unlessRefused } from '../errors.ts';
import { addressOf, type Address } from '../identity/address.ts';
import { DAY, HOUR, MINUTE } from '../time.ts';
import { inheritRoles, roleOf } from './choices.ts';
import { dateEpisode, sendUntold } from './duress.ts';
import type { Inside } from './inside.ts';
import type { Life, Unsent } from './life.ts';
import type { Route } from './outside.ts';
import { placesOf, rejoin, takePlaces } from './places.ts';
import { followRecovery } from './recovery.ts';
import { leaveSupportCard } from './support-card.ts';
import { sealSlot, secretKey } from './ways-in.ts';

const KEEP_SIGNALS = 30 * DAY;
/** Later than this, what a thief typed could go out once the phone is restored. */
const SEND_WITHIN = 30 * MINUTE;
const REAUTH_WITHIN = 2 * MINUTE;

export const isGivenUp = ({ at }: Unsent, now: number): boolean => Math.abs(now - at) > SEND_WITHIN;

const keysOf = (addresses: readonly Address[]): string[] => addresses.map(({ key }) => key);

/** Only a confirmed member can reopen the phone, and a choice of people who have all left would leave nobody to. */
function respondersOf(inside: Inside): Address[] {
  const chosen = inside.devicesOf(inside.self.choices.responders, 'confirmed');
  return chosen.length > 0 ? chosen : inside.devicesOf(null, 'confirmed');
}

/** A phone that is cut off would take its plants for confirmed after a week, and its removed members for gone. */
function votersOf({ current, outside }: Inside): Address[] | undefined {
  const { world, circle } = current?.owner?.replica.truth ?? {};
  if (!world || !circle || !current?.client.link.isOpen) return outside.state.route?.voters;
  return confirmedVoterDevices(world, circle, current.client.time.now());
}

function routeOf(inside: Inside): Route | null {
  const { current, waiting } = inside;
  const life = current ?? waiting;
  if (!life?.state.identity || (!current && inside.outside.state.route)) return null;
  const members = current ? inside.devicesOf(null) : (life.state.request?.ticket.to ?? []);
  const { identity: circle, secrets } = life.state;
  return {
    circle,
    phone: life.key,
    beacon: secrets.beacon,
    members,
    responders: respondersOf(inside),
    voters: votersOf(inside),
  };
}

/** Where a beacon goes from a locked phone. */
export async function keepRoute(inside: Inside): Promise<void> {
  const route = routeOf(inside);
  if (route && JSON.stringify(route) !== JSON.stringify(inside.outside.state.route))
    await inside.outside.change({ route });
}

/** The relay serves this page, so its list of issuers is trusted no less than the page is. */
function followIssuers(inside: Inside, { client }: Life): void {
  const listed = client.relayIssuers;
  if (!listed) return;
  const { issuers: before } = inside.self;
  const gone = before.filter(({ key }) => !listed.some((issuer) => issuer.key === key));
  const issuers = [
    ...listed.map((issuer) => ({ ...issuer, until: null })),
    ...gone.map((one) => ({ ...one, until: one.until ?? client.time.now() })),
  ];
  if (JSON.stringify(issuers) === JSON.stringify(before)) return;
  inside.change({ issuers });
  for (const life of inside.lives) life.client.commit(() => life.client.recountAll());
}

/** A new share whenever a holder of the old one is no longer a responder. */
async function currentShare(inside: Inside, holders: string[]): Promise<string> {
  const { self, outside, dataKey } = inside;
  const stands = self.share?.holders.every((key) => holders.includes(key)) ?? false;
  const secret = stands && self.share ? self.share.secret : randomText();
  if (!stands) {
    const slot = await sealSlot(await secretKey(secret), { dataKey, duress: false });
    await outside.changeWays({ shares: [...outside.state.ways.shares, slot] });
  }
  inside.change({ share: { secret, holders } });
  return secret;
}

/** Daily too, for a member who had yet to hear that this phone is the current one. */
async function leaveWithMembers(inside: Inside, life: Life, { circle }: Owner): Promise<void> {
  const { client } = life;
  const all = inside.memberDevices();
  const holders = keysOf(respondersOf(inside));
  const places = placesOf(life);
  const keys = all.map(({ address }) => address.key);
  const facts = [keys, holders, places, inside.self.chosenAt, Math.floor(client.clock() / DAY)];
  if (!inside.self.share) life.change({ done: { ...life.state.done, keep: '' } });
  await life.whenChanged('keep', facts, async () => {
    const door = {
      address: addressOf(inside.outside.state.door),
      share: await currentShare(inside, holders),
    };
    const { signing } = client.device;
    const parcels = all.map(({ member, address }) => {
      const role = roleOf(inside, circle, member);
      const memo: Keep = {
        kind: 'keep',
        circle,
        at: client.clock(),
        phone: client.address,
        door: holders.includes(address.key) ? door : null,
        places,
        ...(role && { role: signRole(signing, role) }),
      };
      return memoParcel(signing, address, memo);
    });
    client.commit(() => client.post(parcels));
  });
  const { shares } = inside.outside.state.ways;
  if (shares.length > 1 && !client.store.parcels().some(({ packet }) => packet.type === 'memo'))
    await inside.outside.changeWays({ shares: shares.slice(-1) });
}

/** What members give a new phone of what its predecessor left with them. */
async function takeReturned(inside: Inside, life: Life): Promise<void> {
  const { memos } = life.state;
  if (memos.length === 0) return;
  for (const { signer, body } of memos) {
    const memo = returnedSchema.safeParse(body).data;
    const from = inside.memberDevices().find(({ address }) => address.key === signer);
    if (memo?.kind !== 'places' || !from) continue;
    takePlaces(life, memo.places);
    await inheritRoles(inside, from.member, memo.roles);
  }
  life.change({ memos: life.state.memos.filter((memo) => !memos.includes(memo)) });
}

async function sendUnsent(life: Life): Promise<void> {
  for (const one of life.state.unsent) {
    if (isGivenUp(one, life.client.clock())) continue;
    const forget = (): void => life.change({ unsent: life.state.unsent.filter(({ id }) => id !== one.id) });
    await say(life.client, one.circle, one.text, one.kind, forget);
  }
}

function forgetOldSignals({ client }: Life): undefined {
  const before = client.time.now() - KEEP_SIGNALS;
  client.commit(() => {
    for (const replica of client.replicas())
      replica.drop(replica.truth.signals.filter(({ time }) => time < before).map(({ id }) => id));
  });
}

/** A refusal is tried again in an hour, and holds up no other chore. */
async function moveToNewRules(life: Life, owner: Owner): Promise<void> {
  if (!life.circle || hasMoved(life.circle)) return;
  await life.whenChanged('rules', Math.floor(life.client.clock() / HOUR), () =>
    unlessRefused(owner.moveToNewRules()),
  );
}

export async function tellName({ self }: Inside, life: Life, owner: Owner): Promise<void> {
  if (life.circle?.earlier.length === 0 && !owner.replica.truth.world.names.has(owner.circle))
    await life.whenChanged('name', self.name, () => owner.setName(self.name));
}

async function whileConnected(inside: Inside, life: Life, owner: Owner): Promise<void> {
  const { client } = life;
  const { sinceReauth } = inside;
  if (sinceReauth && sinceReauth() <= REAUTH_WITHIN) await owner.reauth();
  if (inside.sinceReauth === sinceReauth) inside.sinceReauth = null;
  await tellName(inside, life, owner);
  await sendUnsent(life);
  if (client.link.isCatchingUp) return;
  await moveToNewRules(life, owner);
  await owner.admitReturning();
  await takeReturned(inside, life);
  await leaveWithMembers(inside, life, owner);
  await rejoin(life);
  if (!client.time.inDoubt)
    await life.whenChanged('forget', Math.floor(client.clock() / DAY), () => forgetOldSignals(life));
  await leaveSupportCard(inside, life, owner);
}

export async function doChores(inside: Inside): Promise<void> {
  dateEpisode(inside);
  sendUntold(inside);
  await keepRoute(inside);
  const connected = inside.lives.find(({ client }) => client.link.isOpen);
  if (connected) followIssuers(inside, connected);
  const { current } = inside;
  try {
    if (current?.owner && current.client.link.isOpen) await whileConnected(inside, current, current.owner);
  } finally {
    await followRecovery(inside);
  }
}
