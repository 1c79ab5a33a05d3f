import type { ReactNode } from 'react';
import { medicinesIn, rowsOf } from '../../../shared/care/record/grid.ts';
import { daysOf, type Period } from '../../../shared/care/record/period.ts';
import type { RecordedDose } from '../../../shared/care/record/record.ts';
import { words } from '../words.ts';
import { formatDay } from './dates.ts';
import { DoseMark } from './marks.tsx';

interface Props {
  caption: string;
  /** The heading above it has said what its caption would. */
  isAlone?: boolean;
  period: Period;
  /** Those outside the period are passed over. */
  doses: RecordedDose[];
  /** So that a short period's days are as wide as a full one's. */
  columns: number;
  /** Without it the grid is for paper. */
  onDay?: (day: string) => void;
}

const inWords = (doses: RecordedDose[]): string =>
  doses
    .map(({ time, status }) => words.say('record.dose', { time, status: words.say(`record.${status}`) }))
    .join('. ');

function DayHeading({ day, onDay }: { day: string } & Pick<Props, 'onDay'>): ReactNode {
  const label = (
    <>
      <span aria-hidden>{formatDay(day, onDay ? 'weekday' : 'initial')}</span>
      <strong aria-hidden>{Number(day.slice(8))}</strong>
      <span className="unseen">{formatDay(day, 'full')}</span>
    </>
  );
  return (
    <th scope="col">
      {onDay ? (
        <button type="button" className="dose-day" onClick={() => onDay(day)}>
          {label}
        </button>
      ) : (
        <span className="dose-day">{label}</span>
      )}
    </th>
  );
}

/** Medicines by day, with a row for each time of day. */
export function DoseGrid({ caption, isAlone, period, doses, columns, onDay }: Props): ReactNode {
  const days = daysOf(period);
  const medicines = medicinesIn(doses.filter(({ day }) => day >= period.from && day <= period.to));
  return (
    <table className="dose-grid" aria-label={caption} style={{ '--share': days.length / columns } as object}>
      <colgroup>
        <col />
      </colgroup>
      <thead>
        {/* Unlike a caption, this is repeated on each sheet of paper and is never left behind on one. */}
        {!isAlone && (
          <tr aria-hidden>
            <td colSpan={days.length + 1}>{caption}</td>
          </tr>
        )}
        <tr>
          <th scope="col">
            <span className="unseen">{words.say('record.time')}</span>
          </th>
          {days.map((day) => (
            <DayHeading key={day} day={day} onDay={onDay} />
          ))}
        </tr>
      </thead>
      {medicines.map((medicine) => (
        <tbody key={medicine.key}>
          <tr>
            <th scope="rowgroup" colSpan={days.length + 1}>
              {medicine.text}
            </th>
          </tr>
          {rowsOf(medicine).map(({ when, byDay }) => (
            <tr key={when}>
              <th scope="row">
                <span className="unseen">{medicine.text}, </span>
                {when === 'moving' || when === 'as-needed' ? words.say(`record.row.${when}`) : when}
              </th>
              {days.map((day) => {
                const own = byDay.get(day);
                if (!own) return <td key={day} />;
                const text = inWords(own);
                return (
                  <td key={day} title={text} onClick={onDay && (() => onDay(day))}>
                    {own.map(({ due, status }) => (
                      <DoseMark key={due} status={status} />
                    ))}
                    <span className="unseen">{text}</span>
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      ))}
    </table>
  );
}
