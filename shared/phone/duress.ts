/** What a phone does, unseen, once its duress PIN has been given. */
import type { Message } from '../client/messages.ts';
import { asCover, asUrgent, statementParcels } from '../client/parcels.ts';
import type { PhoneScreen } from '../statement/schema.ts';
import { signStatement } from '../statement/statement.ts';
import { DAY } from '../time.ts';
import { NO_CHOICES, type Inside, type Self, type Untold } from './inside.ts';

/** The start of an episode until the relay has been heard. Nothing is later, so nothing private shows. */
const UNDATED = Number.MAX_SAFE_INTEGER;
const RECENT = 2 * DAY;
const MAX_UNTOLD = 200;
const LONGEST_UNTOLD = 7 * DAY;
/** A figure or a link is how an address, a time or a number gets into a message. */
const TELLING = /\p{N}|@|:\/\/|\p{L}\.\p{L}{2}/u;

/** A PIN's alert or its cover, or a screen that was viewed. It is signed once the relay's time is known. */
function tell(inside: Inside, content: Untold['content'], isReal: boolean): void {
  if (!inside.current?.owner) return;
  const untold = [...inside.self.untold, { content, isReal, wallTime: inside.host.wallClock() }];
  // Screens and cover go first, so that no number of them crowds out an alert.
  const dropped = untold.find((one) => !one.isReal || one.content.kind !== 'duress') ?? untold[0];
  inside.change({ untold: untold.filter((one) => untold.length <= MAX_UNTOLD || one !== dropped) });
  sendUntold(inside);
}

/** By the wall clock alone, an alert could be dated so far back that its contact would never be shown it. */
export function sendUntold(inside: Inside): void {
  const { current, host, self } = inside;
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
  inside.change({ untold: [] });
}

export function newEpisode({ host: { time } }: Inside): Self['episode'] {
  return { since: time.isKnown ? time.now() : UNDATED, choices: NO_CHOICES };
}

export function dateEpisode(inside: Inside): void {
  const { episode } = inside.self;
  const { time } = inside.host;
  if (episode?.since === UNDATED && time.isKnown)
    inside.change({ episode: { ...episode, since: time.now() } });
}

/** For every PIN, so that the real one sends as many envelopes. */
export function soundAlarm(inside: Inside, duress: boolean): void {
  tell(inside, { kind: 'duress' }, duress);
}

export function recordScreen(inside: Inside, screen: PhoneScreen): void {
  if (inside.self.episode) tell(inside, { kind: 'screen-viewed', screen }, true);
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
export function endPretence(inside: Inside, duress: boolean): void {
  if (duress) return;
  inside.change({ episode: null, pretence: { removed: [], admitted: [] } });
  const client = inside.current?.client;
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
