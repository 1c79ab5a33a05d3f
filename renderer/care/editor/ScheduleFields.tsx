import type { ReactNode } from 'react';
import { ToggleButton, ToggleButtonGroup } from 'react-aria-components';
import { instantOf, localTime, weekdayOf } from '../../../shared/care/schedule.ts';
import type { Repeat, Schedule } from '../../../shared/care/settings.ts';
import { atTimes, firstDay } from '../../../shared/care/stages.ts';
import { scheduleInWords, weekdayInWords } from '../../../shared/care/wording.ts';
import { t } from '../../../shared/messages/index.ts';
import { words } from '../../../ui/care/words.ts';
import { Checkbox } from '../../../ui/design/Choice.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { NumberField } from '../../../ui/design/NumberField.tsx';
import { Select } from '../../../ui/design/Select.tsx';
import { CalendarField, ClockField } from '../../../ui/design/WhenFields.tsx';
import type { Value } from './fields.tsx';
import { TimesField } from './TimesField.tsx';

const PATTERNS = [
  'day',
  'week',
  'interval',
  'as-needed',
  'never',
  'month',
  'weekday-of-month',
  'year',
] as const;
type Pattern = (typeof PATTERNS)[number] | 'list';
const WEEKDAYS = [1, 2, 3, 4, 5, 6, 7];
const USUAL_TIME = '08:00';

function repeatFrom(unit: Repeat['unit'], start: string, every = 1): Repeat {
  const weekday = weekdayOf(start);
  const nth = ([1, 2, 3, 4] as const)[Math.ceil(Number(start.slice(8)) / 7) - 1] ?? -1;
  if (unit === 'never') return { unit };
  if (unit === 'week') return { unit, every, days: [weekday] };
  return unit === 'weekday-of-month' ? { unit, every, nth, day: weekday } : { unit, every };
}

function timesOf(schedule: Schedule, zone: string): string[] {
  if (schedule.by === 'times') return schedule.times;
  if (schedule.by === 'clock') return schedule.time === null ? [] : [schedule.time];
  return [schedule.by === 'interval' ? localTime(schedule.first, zone).time : USUAL_TIME];
}

interface Props extends Value<Schedule> {
  zone: string;
  /** Its first day, unless it has one. */
  today: string;
  /** A dose needs a time, or is taken as needed. */
  isMedicine: boolean;
  /** A step has its date already. */
  isDated?: boolean;
  error?: string;
}

export function ScheduleFields({
  value,
  onChange,
  zone,
  today,
  isMedicine,
  isDated,
  error,
}: Props): ReactNode {
  const day = firstDay(value, zone) ?? today;
  const times = timesOf(value, zone);
  const [time = USUAL_TIME] = times;
  const repeat = 'repeat' in value ? value.repeat : null;
  const pattern = 'repeat' in value ? value.repeat.unit : value.by;
  const setRepeat = (changed: Repeat): void => onChange(atTimes(times, day, changed));

  function choose(chosen: Pattern): void {
    if (chosen === 'interval') onChange({ by: chosen, hours: 8, first: instantOf(day, time, zone) });
    else if (chosen === 'as-needed') onChange({ by: chosen, gapMinutes: 240 });
    else if (chosen !== 'list') setRepeat(repeatFrom(chosen, day));
  }

  function move(toDay: string, toTimes: string[]): void {
    if (value.by === 'interval') onChange({ ...value, first: instantOf(toDay, toTimes[0] ?? time, zone) });
    if (!repeat) return;
    // "The second Tuesday" is read off the first day.
    const follows = repeat.unit === 'weekday-of-month' && toDay !== day;
    onChange(atTimes(toTimes, toDay, follows ? repeatFrom(repeat.unit, toDay, repeat.every) : repeat));
  }

  const offered = new Set<Pattern>([...PATTERNS.filter((one) => isMedicine || one !== 'as-needed'), pattern]);
  return (
    <>
      <Select
        label={t('editor.repeat')}
        options={[...offered].map((one) => ({ value: one, label: t(`editor.repeat.${one}`) }))}
        value={pattern}
        onChange={choose}
      />
      {repeat?.unit === 'week' && (
        <ToggleButtonGroup
          className="weekdays"
          aria-label={t('editor.weekdays')}
          selectionMode="multiple"
          disallowEmptySelection
          selectedKeys={repeat.days}
          onSelectionChange={(days) =>
            setRepeat({ ...repeat, days: WEEKDAYS.filter((one) => days.has(one)) })
          }
        >
          {WEEKDAYS.map((one) => (
            <ToggleButton key={one} id={one}>
              {weekdayInWords(words, one).slice(0, 3)}
            </ToggleButton>
          ))}
        </ToggleButtonGroup>
      )}
      {repeat && times.length > 0 && <TimesField value={times} onChange={(chosen) => move(day, chosen)} />}
      {value.by === 'as-needed' && (
        <NumberField
          label={t('editor.gap')}
          hint={t('editor.gap.hint')}
          value={value.gapMinutes}
          onChange={(gapMinutes) => onChange({ ...value, gapMinutes })}
          min={15}
          max={10_080}
        />
      )}
      {(repeat !== null || value.by === 'interval') && (
        <div className="side-by-side">
          {value.by === 'interval' && (
            <ClockField
              label={t('editor.time.first')}
              value={time}
              onChange={(chosen) => move(day, [chosen])}
            />
          )}
          {!isDated && (
            <CalendarField
              label={t(pattern === 'never' ? 'editor.day' : 'editor.day.first')}
              value={day}
              onChange={(chosen) => move(chosen, times)}
            />
          )}
          {value.by === 'interval' && (
            <NumberField
              label={t('editor.every.interval')}
              value={value.hours}
              onChange={(hours) => onChange({ ...value, hours })}
              min={1}
              max={168}
            />
          )}
          {repeat && repeat.unit !== 'never' && (
            <NumberField
              label={t(`editor.every.${repeat.unit}`)}
              value={repeat.every}
              onChange={(every) => setRepeat({ ...repeat, every })}
              min={1}
              max={366}
            />
          )}
        </div>
      )}
      {value.by === 'clock' && (!isMedicine || value.time === null) && (
        <Checkbox
          label={t('editor.allDay')}
          hint={t('editor.allDay.hint')}
          isSelected={value.time === null}
          onChange={(allDay) => move(day, allDay ? [] : [USUAL_TIME])}
        />
      )}
      <Notice tone={error === undefined ? 'neutral' : 'caution'} role="status">
        {error ?? scheduleInWords(words, value, zone)}
      </Notice>
    </>
  );
}
