import { memo, useCallback, useState, type ReactNode } from 'react';
import { piecesOf } from '../../../shared/care/record/period.ts';
import type { DoseRecord } from '../../../shared/care/record/record.ts';
import { Button } from '../../design/Button.tsx';
import { words } from '../words.ts';
import { formatPeriod } from './dates.ts';
import { DayDialog } from './DayDialog.tsx';
import { DoseGrid } from './DoseGrid.tsx';

/** In rem. */
const FORTNIGHT_WIDTH = 34;
const DAYS_AT_FIRST = 42;

function widthInRem(element: Element): number {
  return element.clientWidth / parseFloat(getComputedStyle(document.documentElement).fontSize);
}

/** A period as grids of one week or two, whichever fits, with the newest first. */
export const Grids = memo(function Grids({ record: { period, doses } }: { record: DoseRecord }): ReactNode {
  const [columns, setColumns] = useState(7);
  const [days, setDays] = useState(DAYS_AT_FIRST);
  const [day, setDay] = useState<string | null>(null);
  const measure = useCallback((element: HTMLDivElement) => {
    const fit = (): void => setColumns(widthInRem(element) >= FORTNIGHT_WIDTH ? 14 : 7);
    const observer = new ResizeObserver(fit);
    fit();
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  const pieces = piecesOf(period, columns).filter(({ from, to }) =>
    doses.some((dose) => dose.day >= from && dose.day <= to),
  );
  const shown = pieces.slice(0, days / columns);
  return (
    <div ref={measure} className="stack" data-gap={5}>
      {shown.map((piece) => (
        <DoseGrid
          key={piece.to}
          caption={formatPeriod(piece)}
          isAlone={piece.from === period.from && piece.to === period.to}
          period={piece}
          doses={doses}
          columns={columns}
          onDay={setDay}
        />
      ))}
      {shown.length < pieces.length && (
        <Button onPress={() => setDays(days + DAYS_AT_FIRST)}>{words.say('record.earlier')}</Button>
      )}
      {day !== null && <DayDialog day={day} doses={doses} onClose={() => setDay(null)} />}
    </div>
  );
});
