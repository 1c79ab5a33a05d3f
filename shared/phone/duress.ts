/** What a phone does, unseen, once its duress PIN has been given. */
import type { Message } from '../client/messages.ts';
import { asCover, asUrgent, statementParcels } from '../client/parcels.ts';
import type { PhoneScreen } from '../statement/schema.ts';
import { signStatement } from '../statement/statement.ts';
import { DAY } from '../time.ts';
import { NO_CHOICES, type PhoneAccount, type Self, type Untold } from './account.ts';

/** The start of an episode until the relay has been heard. Nothing is later, so nothing private shows. */
const UNDATED = Number.MAX_SAFE_INTEGER;
const RECENT = 2 * DAY;
const MAX_UNTOLD = 200;
const LONGEST_UNTOLD = 7 * DAY;
/** A figure or a link is how an address, a time or a number gets into a message. */
const TELLING = /\p{N}|@|:\/\/|\p{L}\.\p{L}{2}/u;

/** A PIN's alert or its cover, or a screen that was viewed. It is signed once the relay's time is known. */
function tell(account: PhoneAccount, content: Untold['content'], isReal: boolean): void {
  if (!account.current?.owner) return;
  const untold = [...account.self.untold, { content, isReal, wallTime: account.host.wallClock() }];
  // Screens and cover go first, so that no number of them crowds out an alert.
  const dropped = untold.find((one) => !one.isReal || one.content.kind !== 'duress') ?? untold[0];
  account.change({ untold: untold.filter((one) => untold.length <= MAX_UNTOLD || one !== dropped) });
  sendUntold(account);
}

/** By the wall clock alone, an alert could be dated so far back that its contact would never be shown it. */
export function sendUntold(account: PhoneAccount): void {
  const { current, host, self } = account;
  if (self.untold.length === 0 || !current?.owner || !host.time.isCurrent) return;
  const { client, owner } = current;
  const now = host.time.now();
  const wallTime = host.wallClock();
  const parcels = self.untold.flatMap((one) => {
    const age = Math.min(Math.max(0, Math.round(wallTime - one.wallTime)), LONGEST_UNTOLD);
    const statement = signStatement(
      client.device.signing,
      { circle: owner.circle, at: now - age },
      one.content,
    );
    const real = client.duressContacts().flatMap((to) => statementParcels(to, owner.circle, [statement]));
    return real.map(asUrgent).map((parcel) => (one.isReal ? parcel : asCover(parcel)));
  });
  client.commit(() => client.post(parcels));
  account.change({ untold: [] });
}

export function newEpisode({ host: { time } }: PhoneAccount): Self['episode'] {
  return { since: time.isKnown ? time.now() : UNDATED, choices: NO_CHOICES };
}

export function dateEpisode(account: PhoneAccount): void {
  const { episode } = account.self;
  const { time } = account.host;
  if (episode?.since === UNDATED && time.isKnown)
    account.change({ episode: { ...episode, since: time.now() } });
}

/** For every PIN, so that the real one sends as many envelopes. */
export function soundAlarm(account: PhoneAccount, duress: boolean): void {
  tell(account, { kind: 'duress' }, duress);
}

export function recordScreen(account: PhoneAccount, screen: PhoneScreen): void {
  if (account.self.episode) tell(account, { kind: 'screen-viewed', screen }, true);
}

/** What was typed in front of the coercer has to stay. An organisation's very name may say where someone sleeps. */
export function isHarmless(
  message: Message,
  about: { isOwn: boolean; fromOrganisation: boolean; since: number; now: number },
): boolean {
  if (about.isOwn && message.time >= about.since) return true;
  return (
    !message.help &&
    !about.fromOrganisation &&
    message.time >= about.now - RECENT &&
    !TELLING.test(message.text)
  );
}

/** Takes every pretence off the screens, unless it was the duress PIN that asked. */
export function endPretence(account: PhoneAccount, duress: boolean): void {
  if (duress) return;
  account.change({ episode: null, pretence: { removed: [], admitted: [] } });
  const client = account.current?.client;
  client?.commit(() => {
    for (const replica of client.replicas()) {
      replica.dropDecoys();
      const done = client.store
        .signings(replica.id)
        .filter(({ duress, state }) => duress && state !== 'saved');
      for (const { statement } of done) client.store.deleteSigning(statement.id);
    }
  });
}
