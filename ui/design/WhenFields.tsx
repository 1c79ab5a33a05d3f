/** A day and a time on a wall clock, as text. While one is half typed, its last whole value stands. */
import { parseDate, parseTime } from '@internationalized/date';
import { useState, type ReactNode } from 'react';
import { DateField, DateInput, DateSegment, TimeField } from 'react-aria-components';
import { FieldText, type FieldTextProps } from './FieldText.tsx';
import './DayField.css';

export function Segments(): ReactNode {
  return (
    <DateInput className="field-box day-box">
      {(segment) => <DateSegment segment={segment} className="day-segment" />}
    </DateInput>
  );
}

interface Props extends FieldTextProps {
  value: string;
  onChange: (value: string) => void;
}

/** `2027-03-28`. */
export function CalendarField({ value, onChange, ...text }: Props): ReactNode {
  const [typed, setTyped] = useState<{ over: string; date: ReturnType<typeof parseDate> | null } | null>(
    null,
  );
  return (
    <DateField
      className="field"
      isInvalid={text.error !== undefined}
      value={typed?.over === value ? typed.date : parseDate(value)}
      onBlur={() => setTyped(null)}
      onChange={(date) => {
        // A year on its way to four digits is not an answer yet.
        const isWhole = date !== null && date.year >= 1970 && date.year < 3000;
        setTyped(isWhole ? null : { over: value, date });
        if (isWhole) onChange(date.toString());
      }}
    >
      <FieldText {...text} />
      <Segments />
    </DateField>
  );
}

/** `07:00`, always on the 24-hour clock, so that a dose cannot be twelve hours out. */
export function ClockField({ value, onChange, ...text }: Props): ReactNode {
  return (
    <TimeField
      className="field"
      hourCycle={24}
      shouldForceLeadingZeros
      isInvalid={text.error !== undefined}
      value={parseTime(value)}
      onChange={(time) => time && onChange(time.toString().slice(0, 5))}
    >
      <FieldText {...text} />
      <Segments />
    </TimeField>
  );
}
