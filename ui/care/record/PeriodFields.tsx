import { useState, type ReactNode } from 'react';
import type { Period, PeriodQuery } from '../../../shared/care/record/period.ts';
import { Select } from '../../design/Select.tsx';
import { CalendarField } from '../../design/WhenFields.tsx';
import { words } from '../words.ts';

const QUICK_DAYS = [7, 14, 30, 90, 365];
const DATES = 'dates';

interface Props {
  value: PeriodQuery;
  /** Where the two dates start from. */
  shown: Period;
  /** Null while the dates are the wrong way round. */
  onChange: (period: PeriodQuery | null) => void;
}

export function PeriodFields({ value, shown, onChange }: Props): ReactNode {
  const [dates, setDates] = useState<Period | null>(null);
  function type(typed: Period): void {
    setDates(typed);
    onChange(typed.from <= typed.to ? typed : null);
  }
  function choose(chosen: string): void {
    if (chosen === DATES) {
      type(dates ?? shown);
      return;
    }
    setDates(null);
    onChange({ last: Number(chosen) });
  }
  return (
    <div className="dose-period">
      <Select
        label={words.say('record.period')}
        options={[
          ...QUICK_DAYS.map((days) => ({
            value: String(days),
            label: words.say('record.period.last', { days }),
          })),
          { value: DATES, label: words.say('record.period.dates') },
        ]}
        value={'last' in value ? String(value.last) : DATES}
        onChange={choose}
      />
      {dates && (
        <>
          <CalendarField
            label={words.say('record.period.from')}
            value={dates.from}
            onChange={(from) => type({ ...dates, from })}
          />
          <CalendarField
            label={words.say('record.period.to')}
            value={dates.to}
            onChange={(to) => type({ ...dates, to })}
            error={dates.from > dates.to ? words.say('record.period.backwards') : undefined}
          />
        </>
      )}
    </div>
  );
}
