import type { ReactNode } from 'react';
import { ToggleButton, ToggleButtonGroup } from 'react-aria-components';
import { instantOf, localTime } from '../../../shared/care/schedule.ts';
import type { Repeat, Schedule } from '../../../shared/care/settings.ts';
import { scheduleInWords, weekdayInWords } from '../../../shared/care/wording.ts';
import { t } from '../../../shared/messages/index.ts';
import { words } from '../../../ui/care/words.ts';
import { Checkbox } from '../../../ui/design/Choice.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { NumberField } from '../../../ui/design/NumberField.tsx';
import { Select } from '../../../ui/design/Select.tsx';
import { CalendarField, ClockField } from '../../../ui/design/WhenFields.tsx';
import type { Value } from './fields.tsx';

const PATTERNS = ['day', 'week', 'interval', 'never', 'month', 'weekday-of-month', 'year'] as const;
type Pattern = (typeof PATTERNS)[number] | 'list';
const WEEKDAYS = [1, 2, 3, 4, 5, 6, 7];
const USUAL_TIME = '08:00';

function repeatFrom(unit: Repeat['unit'], start: string, every = 1): Repeat {
  const { weekday } = localTime(Date.parse(start), 'UTC');
  const nth = ([1, 2, 3, 4] as const)[Math.ceil(Number(start.slice(8)) / 7) - 1] ?? -1;
  if (unit === 'never') return { unit };
  if (unit === 'week') return { unit, every, days: [weekday] };
  return unit === 'weekday-of-month' ? { unit, every, nth, day: weekday } : { unit, every };
}

interface Props extends Value<Schedule> {
  zone: string;
  today: string;
  /** A dose needs a time. */
  timed: boolean;
  error?: string;
}

export function ScheduleFields({ value, onChange, zone, today, timed, error }: Props): ReactNode {
  const first = value.by === 'interval' ? localTime(value.first, zone) : null;
  const [day, time] =
    value.by === 'clock' ? [value.start, value.time] : [first?.day ?? today, first?.time ?? USUAL_TIME];
  const pattern = value.by === 'clock' ? value.repeat.unit : value.by;

  function choose(chosen: Pattern): void {
    if (chosen === 'interval')
      onChange({ by: chosen, hours: 8, first: instantOf(day, time ?? USUAL_TIME, zone) });
    else if (chosen !== 'list') onChange({ by: 'clock', time, start: day, repeat: repeatFrom(chosen, day) });
  }

  function move(toDay: string, toTime: string | null): void {
    if (value.by === 'interval') onChange({ ...value, first: instantOf(toDay, toTime, zone) });
    if (value.by !== 'clock') return;
    const { repeat } = value;
    // "The second Tuesday" is read off the first day.
    const follows = repeat.unit === 'weekday-of-month' && toDay !== day;
    onChange({
      ...value,
      start: toDay,
      time: toTime,
      repeat: follows ? repeatFrom(repeat.unit, toDay, repeat.every) : repeat,
    });
  }

  const repeat = value.by === 'clock' ? value.repeat : null;
  const setRepeat = (changed: Repeat): void => onChange({ by: 'clock', time, start: day, repeat: changed });
  const offered: Pattern[] = [...PATTERNS, ...(pattern === 'list' ? [pattern] : [])];
  return (
    <>
      <Select
        label={t('editor.repeat')}
        options={offered.map((one) => ({ value: one, label: t(`editor.repeat.${one}`) }))}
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
      {value.by !== 'list' && (
        <div className="side-by-side">
          {time !== null && (
            <ClockField
              label={t(first ? 'editor.time.first' : 'editor.time')}
              value={time}
              onChange={(chosen) => move(day, chosen)}
            />
          )}
          <CalendarField
            label={t(pattern === 'never' ? 'editor.day' : 'editor.day.first')}
            value={day}
            onChange={(chosen) => move(chosen, time)}
          />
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
      {value.by === 'clock' && (!timed || time === null) && (
        <Checkbox
          label={t('editor.allDay')}
          hint={t('editor.allDay.hint')}
          isSelected={time === null}
          onChange={(allDay) => move(day, allDay ? null : USUAL_TIME)}
        />
      )}
      <Notice tone={error === undefined ? 'neutral' : 'caution'} role="status">
        {error ?? scheduleInWords(words, value, zone)}
      </Notice>
    </>
  );
}
