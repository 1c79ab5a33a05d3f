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
import type { PhoneAccount } from './account.ts';
import type { DeviceClient, Unsent } from './device-client.ts';
import type { EmergencyRoute } from './lock-screen-store.ts';
import { circlesToKeep, rejoin, takeKeptCircles } from './kept-circles.ts';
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
function respondersOf(account: PhoneAccount): Address[] {
  const chosen = account.devicesOf(account.self.choices.responders, 'confirmed');
  return chosen.length > 0 ? chosen : account.devicesOf(null, 'confirmed');
}

/** A phone that is cut off would take its plants for confirmed after a week, and its removed members for gone. */
function votersOf({ current, lockScreen }: PhoneAccount): Address[] | undefined {
  const { world, circle } = current?.owner?.replica.truth ?? {};
  if (!world || !circle || !current?.client.link.isOpen) return lockScreen.state.route?.voters;
  return confirmedVoterDevices(world, circle, current.client.time.now());
}

function routeOf(account: PhoneAccount): EmergencyRoute | null {
  const { current, waiting } = account;
  const device = current ?? waiting;
  if (!device?.state.identity || (!current && account.lockScreen.state.route)) return null;
  const members = current ? account.devicesOf(null) : (device.state.request?.ticket.to ?? []);
  const { identity: circle, secrets } = device.state;
  return {
    circle,
    phone: device.key,
    beacon: secrets.beacon,
    members,
    responders: respondersOf(account),
    voters: votersOf(account),
  };
}

/** Where a beacon goes from a locked phone. */
export async function keepRoute(account: PhoneAccount): Promise<void> {
  const route = routeOf(account);
  if (route && JSON.stringify(route) !== JSON.stringify(account.lockScreen.state.route))
    await account.lockScreen.change({ route });
}

/** The relay serves this page, so its list of issuers is trusted no less than the page is. */
function followIssuers(account: PhoneAccount, { client }: DeviceClient): void {
  const listed = client.relayIssuers;
  if (!listed) return;
  const { issuers: before } = account.self;
  const gone = before.filter(({ key }) => !listed.some((issuer) => issuer.key === key));
  const issuers = [
    ...listed.map((issuer) => ({ ...issuer, until: null })),
    ...gone.map((one) => ({ ...one, until: one.until ?? client.time.now() })),
  ];
  if (JSON.stringify(issuers) === JSON.stringify(before)) return;
  account.change({ issuers });
  for (const device of account.deviceClients) device.client.commit(() => device.client.recountAll());
}

/** A new share whenever a holder of the old one is no longer a responder. */
async function currentShare(account: PhoneAccount, holders: string[]): Promise<string> {
  const { self, lockScreen, dataKey } = account;
  const stands = self.share?.holders.every((key) => holders.includes(key)) ?? false;
  const secret = stands && self.share ? self.share.secret : randomText();
  if (!stands) {
    const slot = await sealSlot(await secretKey(secret), { dataKey, duress: false });
    await lockScreen.changeWays({ shares: [...lockScreen.state.ways.shares, slot] });
  }
  account.change({ share: { secret, holders } });
  return secret;
}

/** Daily too, for a member who had yet to hear that this phone is the current one. */
async function leaveWithMembers(
  account: PhoneAccount,
  device: DeviceClient,
  { circle }: Owner,
): Promise<void> {
  const { client } = device;
  const all = account.memberDevices();
  const holders = keysOf(respondersOf(account));
  const circles = circlesToKeep(device);
  const keys = all.map(({ address }) => address.key);
  const facts = [keys, holders, circles, account.self.chosenAt, Math.floor(client.clock() / DAY)];
  if (!account.self.share) device.change({ done: { ...device.state.done, keep: '' } });
  await device.whenChanged('keep', facts, async () => {
    const door = {
      address: addressOf(account.lockScreen.state.door),
      share: await currentShare(account, holders),
    };
    const { signing } = client.device;
    const parcels = all.map(({ member, address }) => {
      const role = roleOf(account, circle, member);
      const memo: Keep = {
        kind: 'keep',
        circle,
        at: client.clock(),
        phone: client.address,
        door: holders.includes(address.key) ? door : null,
        places: circles,
        ...(role && { role: signRole(signing, role) }),
      };
      return memoParcel(signing, address, memo);
    });
    client.commit(() => client.post(parcels));
  });
  const { shares } = account.lockScreen.state.ways;
  if (shares.length > 1 && !client.store.parcels().some(({ packet }) => packet.type === 'memo'))
    await account.lockScreen.changeWays({ shares: shares.slice(-1) });
}

/** What members give a new phone of what its predecessor left with them. */
async function takeReturned(account: PhoneAccount, device: DeviceClient): Promise<void> {
  const { memos } = device.state;
  if (memos.length === 0) return;
  for (const { signer, body } of memos) {
    const memo = returnedSchema.safeParse(body).data;
    const from = account.memberDevices().find(({ address }) => address.key === signer);
    if (memo?.kind !== 'places' || !from) continue;
    takeKeptCircles(device, memo.places);
    await inheritRoles(account, from.member, memo.roles);
  }
  device.change({ memos: device.state.memos.filter((memo) => !memos.includes(memo)) });
}

async function sendUnsent(device: DeviceClient): Promise<void> {
  for (const one of device.state.unsent) {
    if (isGivenUp(one, device.client.clock())) continue;
    const forget = (): void =>
      device.change({ unsent: device.state.unsent.filter(({ id }) => id !== one.id) });
    await say(device.client, one.circle, one.text, one.kind, forget);
  }
}

function forgetOldSignals({ client }: DeviceClient): undefined {
  const before = client.time.now() - KEEP_SIGNALS;
  client.commit(() => {
    for (const replica of client.replicas())
      replica.drop(replica.truth.signals.filter(({ time }) => time < before).map(({ id }) => id));
  });
}

/** A refusal is tried again in an hour, and holds up no other chore. */
async function moveToNewRules(device: DeviceClient, owner: Owner): Promise<void> {
  if (!device.circle || hasMoved(device.circle)) return;
  await device.whenChanged('rules', Math.floor(device.client.clock() / HOUR), () =>
    unlessRefused(owner.moveToNewRules()),
  );
}

export async function tellName({ self }: PhoneAccount, device: DeviceClient, owner: Owner): Promise<void> {
  if (device.circle?.earlier.length === 0 && !owner.replica.truth.world.names.has(owner.circle))
    await device.whenChanged('name', self.name, () => owner.setName(self.name));
}

async function whileConnected(account: PhoneAccount, device: DeviceClient, owner: Owner): Promise<void> {
  const { client } = device;
  const { sinceReauth } = account;
  if (sinceReauth && sinceReauth() <= REAUTH_WITHIN) await owner.reauth();
  if (account.sinceReauth === sinceReauth) account.sinceReauth = null;
  await tellName(account, device, owner);
  await sendUnsent(device);
  if (client.link.isCatchingUp) return;
  await moveToNewRules(device, owner);
  await owner.admitReturning();
  await takeReturned(account, device);
  await leaveWithMembers(account, device, owner);
  await rejoin(device);
  if (!client.time.inDoubt)
    await device.whenChanged('forget', Math.floor(client.clock() / DAY), () => forgetOldSignals(device));
  await leaveSupportCard(account, device, owner);
}

export async function doChores(account: PhoneAccount): Promise<void> {
  dateEpisode(account);
  sendUntold(account);
  await keepRoute(account);
  const connected = account.deviceClients.find(({ client }) => client.link.isOpen);
  if (connected) followIssuers(account, connected);
  const { current } = account;
  try {
    if (current?.owner && current.client.link.isOpen) await whileConnected(account, current, current.owner);
  } finally {
    await followRecovery(account);
  }
}
