import { Moon, Sun, Sunrise, Sunset } from 'lucide-react';
import type { ReactNode } from 'react';
import { localTime } from '../../shared/care/schedule.ts';
import type { TabletView } from '../../shared/care/tablet.ts';
import { dayInWords, weekdayInWords } from '../../shared/care/wording.ts';
import { ClockFace, clockText } from './Clock.tsx';
import type { Worded } from './panels.tsx';

/** Each begins at its time. Before five it is not yet "Monday" to someone who went to bed on Sunday. */
const PARTS = [
  { from: '00:00', part: 'small-hours', icon: Moon },
  { from: '05:00', part: 'morning', icon: Sunrise },
  { from: '12:00', part: 'afternoon', icon: Sun },
  { from: '17:00', part: 'evening', icon: Sunset },
  { from: '21:00', part: 'night', icon: Moon },
] as const;

/** The day and the time. A tablet that doubts its clock gives neither. */
export function Head({ words, view, isNight }: Worded & { view: TabletView; isNight: boolean }): ReactNode {
  const { now, settings, doubtsClock } = view;
  const hello = words.say('tablet.hello', { name: settings['person.name'] });
  if (doubtsClock) {
    return (
      <div className="tablet-head">
        <div>
          <p className="tablet-day">{hello}</p>
          <p className="tablet-where">{settings['person.place']}</p>
        </div>
      </div>
    );
  }
  const { day, time, weekday } = localTime(now, settings['person.zone']);
  const { part, icon: Icon } = PARTS.findLast(({ from }) => from <= time) ?? PARTS[0];
  const clock = clockText(time, settings['display.clock'], words.locale);
  const carer = settings['person.carers'][weekday - 1];
  const dayName = weekdayInWords(words, weekday);
  return (
    <div className="tablet-head">
      <div>
        <p className="tablet-day">
          {settings['display.partOfDay'] && <Icon aria-hidden />}
          {settings['display.partOfDay'] ? words.say(`tablet.${part}`, { day: dayName }) : dayName}
        </p>
        <p className="tablet-where">
          {[
            !isNight && hello,
            settings['person.place'],
            !isNight && carer && words.say('tablet.carer', { name: carer }),
          ]
            .filter(Boolean)
            .join(' ')}
        </p>
      </div>
      <div className="tablet-clock">
        {settings['display.clock'] === 'hands' ? (
          <ClockFace time={time} label={clock} />
        ) : (
          <strong>{clock}</strong>
        )}
        <span>{dayInWords(words, day)}</span>
      </div>
    </div>
  );
}
