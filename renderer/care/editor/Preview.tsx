import { useState, type ReactNode } from 'react';
import { agendaAt } from '../../../shared/care/agenda.ts';
import { ifSaved } from '../../../shared/care/plans.ts';
import { instantOf, localTime, occurrences } from '../../../shared/care/schedule.ts';
import type { Settings } from '../../../shared/care/settings.ts';
import type { TabletView } from '../../../shared/care/tablet.ts';
import type { PersonInCareView } from '../../../shared/care/views.ts';
import { timeInWords } from '../../../shared/care/wording.ts';
import { t } from '../../../shared/messages/index.ts';
import { DAY, type Time } from '../../../shared/time.ts';
import { useMinute } from '../../session/status.ts';
import { words } from '../../../ui/care/words.ts';
import { TabletScreen } from '../../../ui/tablet/TabletScreen.tsx';
import { Select } from '../../../ui/design/Select.tsx';

const MOMENTS = {
  now: null,
  morning: '09:30',
  afternoon: '14:30',
  evening: '19:30',
  night: '02:00',
} as const;
type Moment = keyof typeof MOMENTS;

/** The screen as it will be when a reminder next prompts. Null if it never will. */
function prompting(settings: Settings, id: string, now: Time): TabletView | null {
  const reminder = settings.reminders[id];
  const alone = { ...settings, reminders: reminder ? { [id]: reminder } : {} };
  const within = (days: number): ReturnType<typeof occurrences>[number] | undefined =>
    occurrences(alone, now, now + days * DAY).find(({ skipped }) => !skipped);
  const next = within(8) ?? within(370);
  if (!next) return null;
  const plans = ifSaved([], { ...settings, 'person.away': null }, now);
  return { now: next.due, doubtsClock: false, settings, help: null, agenda: agendaAt(plans, next.due, []) };
}

/** Photos and messages take turns, so the one that is being edited is shown alone. */
function featuring(settings: Settings, id: string | null): Settings {
  const photo = settings.photos[id ?? ''];
  const message = settings.messages[id ?? ''];
  return { ...settings, ...(photo && { photos: { photo } }), ...(message && { messages: { message } }) };
}

interface Props {
  settings: Settings;
  saved: Pick<PersonInCareView, 'plans' | 'done'>;
  editing: string | null;
}

export function Preview({ settings, saved, editing }: Props): ReactNode {
  const [moment, setMoment] = useState<Moment>('now');
  const minute = useMinute();
  const zone = settings['person.zone'];
  const time = MOMENTS[moment];
  const now = time === null ? minute : instantOf(localTime(minute, zone).day, time, zone);
  const ofReminder =
    editing !== null && editing in settings.reminders ? prompting(settings, editing, minute) : null;
  // A prompt would cover whatever else is being changed.
  const view = ofReminder ?? {
    now,
    settings: featuring(settings, editing),
    doubtsClock: false,
    help: null,
    agenda: { ...agendaAt(ifSaved(saved.plans, settings, minute), now, saved.done), prompts: [] },
  };
  return (
    <section className="preview" aria-label={t('preview.title')}>
      <div className="tablet-frame" inert>
        <TabletScreen view={view} />
      </div>
      {ofReminder ? (
        <p className="muted small">{t('preview.next', { time: timeInWords(words, ofReminder.now, zone) })}</p>
      ) : (
        <Select
          label={t('preview.when')}
          options={(Object.keys(MOMENTS) as Moment[]).map((value) => ({
            value,
            label: t(`preview.${value}`),
          }))}
          value={moment}
          onChange={setMoment}
        />
      )}
    </section>
  );
}
