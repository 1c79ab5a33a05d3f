/** The sample shelter. Everyone in it is fictional, and everything in it is really signed and sent. */
import { sign } from '../../../shared/client/member.ts';
import { joinings, LEAD, playScenes, type Scene } from '../../../shared/drill/backstory.ts';
import type { Actor } from '../../../shared/drill/cast.ts';
import { Resident } from '../../../shared/drill/resident.ts';
import { SCOPES } from '../../../shared/staff/terms.ts';
import type { Position } from '../../../shared/statement/schema.ts';
import { DAY, HOUR, MINUTE, type Time } from '../../../shared/time.ts';
import { recordConsent, safeContactChange } from '../circles/consent.ts';
import type { Stage } from './stage.ts';

/** How many days ago the shelter, and each other member, joined. */
const CIRCLES: { name: string; shelter: number; members: Record<string, number> }[] = [
  { name: 'Maya Okafor', shelter: 12, members: { 'Ada Okafor': 200, 'Priya Nair': 90, 'Jo Lindqvist': 3 } },
  { name: 'Elena Ruiz', shelter: 30, members: { 'Carmen Ruiz': 200, 'Tom Adeyemi': 90 } },
  { name: 'Dana Whitfield', shelter: 5, members: { 'Chris Whitfield': 90 } },
  { name: 'Ruth Bekele', shelter: 45, members: { 'Hanna Bekele': 200 } },
];

export const SAMPLE_AGE = 200 * DAY + LEAD;
export const SAMPLE_POSITION: Position = { latitude: 51.50735, longitude: -0.12776, accuracy: 25 };

export const SAMPLE_HELP = 'He is outside the pharmacy on Mill Road. I am waiting inside. Can someone come?';

/** As if it had been recorded when the shelter joined. */
export function recordSampleConsent({ services, worker }: Stage, { id, name }: Resident): void {
  if (!services.client.find(id)) return;
  const terms = { scope: [...SCOPES], days: 365 };
  services.client.commit(() =>
    services.records.put(
      recordConsent(services, worker, { id, name }, terms),
      safeContactChange(id, 'Knock at her room, or ring her key worker. Never leave a voicemail.'),
    ),
  );
}

export const NEWCOMERS = [
  'Noor Haddad',
  'Grace Mensah',
  'Ines Carvalho',
  'Kim Novak',
  'Leah Stern',
  'Amara Diallo',
];

export async function playSample({ cast, clock, shelter }: Stage, now: Time): Promise<Resident[]> {
  const scenes: Scene[] = [];
  const residents: Resident[] = [];
  const people = new Map<string, Actor>();
  for (const circle of CIRCLES) {
    const resident = await Resident.create(cast, circle.name);
    const seats = Object.entries(circle.members).map(([name, days]) => ({
      actor: cast.person(name),
      at: now - days * DAY,
    }));
    for (const { actor } of seats) people.set(actor.name, actor);
    scenes.push(...joinings(cast, resident, [...seats, { actor: shelter, at: now - circle.shelter * DAY }]));
    residents.push(resident);
  }

  const happens = (ago: number, deed: () => unknown): void => {
    scenes.push({
      at: now - ago,
      async play() {
        await cast.settle();
        await deed();
        await cast.settle();
      },
    });
  };
  const concern = (by: string, resident: Resident | undefined): void => {
    const actor = people.get(by);
    if (actor && resident)
      sign(actor.client, resident.id, { kind: 'concern' }, { factors: ['pin'], duress: false });
  };
  const [maya, elena, dana] = residents;
  happens(5 * HOUR, () => concern('Carmen Ruiz', elena));
  happens(5 * HOUR - 9 * MINUTE, () => concern('Tom Adeyemi', elena));
  happens(40 * MINUTE, () => dana?.original.lockOut());
  happens(14 * MINUTE, () => elena?.request({ device: 'new', phrase: false }));
  happens(6 * MINUTE, () => concern('Ada Okafor', maya));

  await playScenes(scenes, (time) => clock.set(time));
  clock.set(now);
  await cast.settle();
  clock.run();
  return residents;
}
