import type { ReactNode } from 'react';
import type { Settings } from '../../shared/care/settings.ts';

/** A wall-clock time, `19:30`, in the person's clock style. */
export function clockText(time: string, style: Settings['display.clock'], locale: string): string {
  if (style === '24-hour') return time;
  const format = new Intl.DateTimeFormat(locale, {
    hour: 'numeric',
    minute: '2-digit',
    hourCycle: 'h12',
    timeZone: 'UTC',
  });
  return format.format(Date.parse(`1970-01-01T${time}Z`));
}

const HOURS = Array.from({ length: 12 }, (_, index) => index + 1);

export function ClockFace({ time, label }: { time: string; label: string }): ReactNode {
  const [hour = 0, minute = 0] = time.split(':').map(Number);
  return (
    <svg className="tablet-face" viewBox="-50 -50 100 100" role="img" aria-label={label}>
      <circle r="48" />
      {HOURS.map((number) => (
        <text
          key={number}
          x={38 * Math.sin((number * Math.PI) / 6)}
          y={-38 * Math.cos((number * Math.PI) / 6)}
        >
          {number}
        </text>
      ))}
      <line y2="-20" strokeWidth="5" transform={`rotate(${hour * 30 + minute / 2})`} />
      <line y2="-30" strokeWidth="3" transform={`rotate(${minute * 6})`} />
    </svg>
  );
}
