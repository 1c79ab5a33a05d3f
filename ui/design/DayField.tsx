import type { ReactNode } from 'react';
import { DateField, type DateValue } from 'react-aria-components';
import type { Time } from '../../shared/time.ts';
import { FieldText } from './FieldText.tsx';
import { Segments } from './WhenFields.tsx';

/** One calendar day in this computer's time zone. `end` is exclusive. */
export interface Day {
  start: Time;
  end: Time;
}

function toDay(date: DateValue): Day {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return { start: date.toDate(timeZone).getTime(), end: date.add({ days: 1 }).toDate(timeZone).getTime() };
}

export function DayField({
  label,
  onChange,
}: {
  label: string;
  onChange: (day: Day | null) => void;
}): ReactNode {
  return (
    // A year on its way to four digits is not an answer yet.
    <DateField className="field" onChange={(date) => onChange(date && date.year > 1970 ? toDay(date) : null)}>
      <FieldText label={label} />
      <Segments />
    </DateField>
  );
}
