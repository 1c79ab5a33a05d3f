import { Check, ChevronLeft, ChevronRight, SkipForward, TriangleAlert } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { dosesBetween, type Dose } from '../../shared/care/doses.ts';
import { ifSaved } from '../../shared/care/plans.ts';
import { addDays, instantOf, localTime, weekdayOf } from '../../shared/care/schedule.ts';
import { dayInWords, weekdayInWords } from '../../shared/care/wording.ts';
import type { PersonInCareView } from '../../shared/care/views.ts';
import { t } from '../../shared/messages/index.ts';
import { words } from '../../ui/care/words.ts';
import { KIND_ICONS } from '../../ui/tablet/panels.tsx';
import { Button } from '../../ui/design/Button.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { Tag } from '../../ui/design/Tag.tsx';
import { useMinute } from '../session/status.ts';
import type { Draft } from './editor/useDraft.ts';

/** Seven days from today, on the tablet's calendar and clock wherever this computer is. */
export function WeekTab({ view, draft }: { view: PersonInCareView; draft: Draft }): ReactNode {
  const [week, setWeek] = useState(0);
  const now = useMinute();
  const zone = draft.settings['person.zone'];
  const today = localTime(now, zone).day;
  const days = Array.from({ length: 7 }, (_, place) => addDays(today, week * 7 + place));
  const all = dosesBetween(
    ifSaved(view.plans, draft.settings, now),
    view.done,
    instantOf(days[0] ?? today, null, zone),
    instantOf(addDays(today, week * 7 + 7), null, zone),
  );

  function end(one: Dose): ReactNode {
    const { id, reminder, slot, skipped, due, day, time, takenAt, withdrawnAt } = one;
    if (takenAt !== null)
      return (
        <Tag tone="good" icon={Check}>
          {t('week.done')}
        </Tag>
      );
    if (withdrawnAt !== null && !skipped) return <Tag>{t('week.withdrawn')}</Tag>;
    const isPast = time === null ? day < today : due <= now;
    if (isPast) {
      const asked = reminder.confirm && !skipped && view.tablet.stage === 'enrolled' && day === today;
      return (
        asked && (
          <Tag tone="caution" icon={TriangleAlert}>
            {t('week.unconfirmed')}
          </Tag>
        )
      );
    }
    const skips = skipped
      ? reminder.skips.filter((other) => ![slot, day, `${day}T${time ?? ''}`].includes(other))
      : [...reminder.skips, slot].slice(-400);
    return (
      <Button
        variant="quiet"
        compact
        icon={skipped ? undefined : SkipForward}
        aria-label={t(skipped ? 'week.unskip.what' : 'week.skip.what', {
          text: reminder.text,
          day: dayInWords(words, day),
        })}
        onPress={() => draft.changeItem('reminders', id, { skips })}
      >
        {t(skipped ? 'week.unskip' : 'week.skip')}
      </Button>
    );
  }

  return (
    <>
      <Row spread>
        <p className="muted">{t('week.zone', { zone })}</p>
        <Row gap={1}>
          <Button compact icon={ChevronLeft} isDisabled={week === 0} onPress={() => setWeek(week - 1)}>
            {t('week.earlier')}
          </Button>
          <Button compact icon={ChevronRight} onPress={() => setWeek(week + 1)}>
            {t('week.later')}
          </Button>
        </Row>
      </Row>
      <div className="week">
        {days.map((day) => {
          const ofDay = all.filter((one) => one.day === day);
          return (
            <section key={day} aria-labelledby={`week-${day}`} data-today={day === today || undefined}>
              <h2 id={`week-${day}`}>
                {weekdayInWords(words, weekdayOf(day))}{' '}
                <span className="muted small">{dayInWords(words, day)}</span>
              </h2>
              {ofDay.length === 0 && <p className="muted small">{t('week.nothing')}</p>}
              <ul>
                {ofDay.map((one) => {
                  const Icon = KIND_ICONS[one.reminder.kind];
                  return (
                    <li
                      key={`${one.id} ${one.due}`}
                      data-kind={one.reminder.kind}
                      data-skipped={one.withdrawnAt !== null || undefined}
                    >
                      <strong>
                        <Icon aria-hidden /> {one.time ?? t('week.allDay')}
                      </strong>
                      <span>{one.reminder.text}</span>
                      {one.skipped && <Tag>{t('week.skipped')}</Tag>}
                      {end(one)}
                    </li>
                  );
                })}
              </ul>
            </section>
          );
        })}
      </div>
    </>
  );
}
