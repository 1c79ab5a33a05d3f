import type { ReactNode } from 'react';
import type { RecordedDose } from '../../../shared/care/record/record.ts';
import { timeInWords } from '../../../shared/care/wording.ts';
import { Dialog } from '../../design/Dialog.tsx';
import { words } from '../words.ts';
import { formatDay } from './dates.ts';
import { DoseMark } from './marks.tsx';

interface Props {
  day: string;
  doses: RecordedDose[];
  onClose: () => void;
}

export function DayDialog({ day, doses, onClose }: Props): ReactNode {
  const own = doses.filter((dose) => dose.day === day);
  return (
    <Dialog title={formatDay(day, 'full')} onClose={onClose}>
      {own.length === 0 && <p className="muted">{words.say('record.none.day')}</p>}
      <ul className="dose-key">
        {own.map(({ id, due, time, zone, text, status, takenAt }) => (
          <li key={`${id} ${due}`}>
            <DoseMark status={status} />
            <div>
              <strong>{words.say('record.dose', { time, status: words.say(`record.${status}`) })}</strong>
              <p>{text}</p>
              <p className="muted">
                {takenAt === null
                  ? words.say(`record.${status}.means`)
                  : words.say('record.pressed', { at: timeInWords(words, takenAt, zone) })}
              </p>
            </div>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
