import { describeLine } from '../../../shared/care/describe.ts';
import { laggingBehind, type Lagging } from '../../../shared/care/lagging.ts';
import { noticesOf, readersOf, wordsFor } from '../../../shared/care/log-view.ts';
import { namesIn } from '../../../shared/care/log.ts';
import { outdatedReader } from '../../../shared/care/outdated.ts';
import { plansFrom } from '../../../shared/care/plans.ts';
import { TABLET_CODE_LIFE } from '../../../shared/care/rules.ts';
import type { CareState } from '../../../shared/care/state.ts';
import type {
  PersonInCareSummary,
  PersonInCareView,
  SettingsStage,
  TabletStatusView,
} from '../../../shared/care/views.ts';
import { DAY, within, type Time } from '../../../shared/time.ts';
import type { PersonInCare } from './person-in-care.ts';
import { publicAddress } from './reach.ts';
import type { CareWorkspace } from './workspace.ts';

function tabletOf({ copy: { log, status } }: PersonInCare, now: Time): TabletStatusView {
  const { tablet, tabletCode } = log.state;
  if (tablet) return { stage: 'enrolled', since: tablet.since, health: status?.tablet ?? null };
  return {
    stage: tabletCode && within(tabletCode.time, TABLET_CODE_LIFE, now) ? 'waiting' : 'none',
    since: null,
    health: null,
  };
}

function progressOf({ copy: { log, status }, store }: PersonInCare): SettingsStage {
  const waiting = store.outbox().filter(({ refusal }) => !refusal);
  if (waiting.some(({ sent }) => !sent)) return 'saved';
  const isApplied = log.state.tablet && status?.tablet?.applied === log.state.version && !status.tablet.alarm;
  return isApplied && waiting.length === 0 ? 'on-tablet' : 'sent';
}

function laggingOf({ copy: { log, status } }: PersonInCare, expected: CareState, now: Time): Lagging | null {
  const applied = log.state.tablet && status?.tablet?.applied;
  const onTablet = applied ? log.plans.findLast(({ version }) => version <= applied) : undefined;
  const wanted = expected.endedAt === null ? expected.settings : { ...expected.settings, reminders: {} };
  return onTablet ? laggingBehind(onTablet, wanted, now) : null;
}

export function summaryOf(
  person: PersonInCare,
  now: Time,
  expected: CareState = person.expected(),
): PersonInCareSummary {
  const { settings } = expected;
  const away = settings['person.away'];
  return {
    id: person.id,
    name: settings['person.name'],
    removed: person.store.notes().removed,
    alarm: person.copy.alarm,
    outdated: outdatedReader(person.copy),
    progress: progressOf(person),
    tablet: tabletOf(person, now),
    lagging: laggingOf(person, expected, now),
    away: away && away.until > now ? away : null,
    endedAt: person.copy.log.state.endedAt,
    readers: readersOf(person.copy, expected).filter(
      ({ standing }) => (standing ?? 'following') === 'following',
    ).length,
    unsaved: person.draft(expected).length,
    refused: person.store.outbox().filter(({ refusal }) => refusal).length,
  };
}

export function personInCareView(workspace: CareWorkspace, person: PersonInCare): PersonInCareView {
  const { copy, store } = person;
  const expected = person.expected();
  const { settings, caregivers } = expected;
  const own = workspace.caregiver.keys.caregiver.key;
  return {
    ...summaryOf(person, workspace.now(), expected),
    settings,
    version: copy.log.state.version,
    draft: person.draft(expected),
    outbox: store.outbox().flatMap(({ id, signed, sent, refusal }) => {
      const fact = { action: 'signed', signed, ip: '' } as const;
      const line = { index: 0, time: signed.body.at, valid: true, zone: settings['person.zone'], fact };
      const names = { ...namesIn(copy.log.state, fact), by: workspace.caregiver.name };
      const { sentence } = describeLine(wordsFor(), { ...line, ...names });
      return sent ? [] : { id, sentence, refusal, isChange: signed.body.act.kind === 'change' };
    }),
    plans: plansFrom(copy.log.plans, workspace.now() - 2 * DAY),
    done: copy.status?.done ?? [],
    family: readersOf(copy, expected),
    notices: noticesOf(copy, null),
    caregivers: [...caregivers].map(([key, { name, email }]) => ({ key, name, email, own: key === own })),
    address: publicAddress(workspace),
  };
}
