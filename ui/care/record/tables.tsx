import { Pause } from 'lucide-react';
import type { ReactNode } from 'react';
import { countOf, medicinesIn } from '../../../shared/care/record/grid.ts';
import type { RecordView } from '../../../shared/care/record/reader.ts';
import type { RecordedDose } from '../../../shared/care/record/record.ts';
import { Tag } from '../../design/Tag.tsx';
import { words } from '../words.ts';
import { DoseMark, statusesIn } from './marks.tsx';

export function MedicationList({ view: { medicines, listNotes } }: { view: RecordView }): ReactNode {
  return (
    <>
      {listNotes.map((note) => (
        <p key={note}>
          <strong>{note}</strong>
        </p>
      ))}
      {medicines.length === 0 ? (
        <p>{words.say('record.list.none')}</p>
      ) : (
        <table className="dose-table">
          <thead>
            <tr>
              <th scope="col">{words.say('record.list.medicine')}</th>
              <th scope="col">{words.say('record.list.when')}</th>
            </tr>
          </thead>
          <tbody>
            {medicines.map(({ id, text, when, paused, notes }) => (
              <tr key={id}>
                <th scope="row">
                  {text}{' '}
                  {paused && (
                    <Tag tone="caution" icon={Pause}>
                      {words.say('record.list.paused')}
                    </Tag>
                  )}
                </th>
                <td>
                  {[when, ...notes].map((line) => (
                    <p key={line}>{line}</p>
                  ))}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </>
  );
}

/** How many doses of each medicine came to what. */
export function Totals({ doses }: { doses: RecordedDose[] }): ReactNode {
  const statuses = statusesIn(doses);
  return (
    <table className="dose-table" data-totals>
      <thead>
        <tr>
          <th scope="col">{words.say('record.list.medicine')}</th>
          {statuses.map((status) => (
            <th key={status} scope="col">
              <DoseMark status={status} />
              {words.say(`record.${status}`)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {medicinesIn(doses).map((medicine) => (
          <tr key={medicine.key}>
            <th scope="row">{medicine.text}</th>
            {statuses.map((status) => {
              const count = countOf(medicine.doses, status);
              return (
                <td key={status} className={count === 0 ? 'muted' : undefined}>
                  {count}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
