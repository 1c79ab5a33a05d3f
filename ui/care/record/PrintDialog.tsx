import { Printer } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { lengthOf, monthsOf } from '../../../shared/care/record/period.ts';
import type { RecordView } from '../../../shared/care/record/reader.ts';
import { timeInWords } from '../../../shared/care/wording.ts';
import { t } from '../../../shared/messages/index.ts';
import { ActionButton } from '../../design/ActionButton.tsx';
import { Dialog } from '../../design/Dialog.tsx';
import { Row } from '../../design/Layout.tsx';
import { Printable } from '../../design/Printable.tsx';
import { words } from '../words.ts';
import { formatPeriod } from './dates.ts';
import { DoseGrid } from './DoseGrid.tsx';
import { Key, statusesIn } from './marks.tsx';
import { Caveats, Shortfall, Warnings } from './notes.tsx';
import { MedicationList, Totals } from './tables.tsx';

const FEWEST_COLUMNS = 14;

const Sheet = memo(function Sheet({ view }: { view: RecordView }): ReactNode {
  const { name, zone, asOf, asked, warnings, record } = view;
  const shown = typeof record === 'string' ? null : record;
  const doses = shown?.doses ?? [];
  const months = shown ? monthsOf(shown.period) : [];
  const columns = Math.max(FEWEST_COLUMNS, ...months.map(lengthOf));
  return (
    <Printable>
      <div>
        <h2>{words.say('record.sheet.title', { name })}</h2>
        <p>{words.say('record.sheet.made', { at: timeInWords(words, asOf, zone), zone })}</p>
      </div>
      <Warnings warnings={warnings} />
      <div>
        <h3>{words.say('record.list')}</h3>
        <p className="muted">{words.say('record.list.source')}</p>
      </div>
      <MedicationList view={view} />
      <h3>{words.say('record.sheet.doses', { period: formatPeriod(shown?.period ?? asked) })}</h3>
      <Shortfall view={view} />
      {doses.length > 0 && (
        <>
          <Totals doses={doses} />
          <Key statuses={statusesIn(doses)} />
        </>
      )}
      {shown && <Caveats record={shown} zone={zone} />}
      {months
        .filter(({ from, to }) => doses.some(({ day }) => day >= from && day <= to))
        .map((month) => (
          <div key={month.from} className="dose-month">
            <DoseGrid
              caption={words.say('record.sheet.month', { name, period: formatPeriod(month) })}
              period={month}
              doses={doses}
              columns={columns}
            />
          </div>
        ))}
    </Printable>
  );
});

interface Props {
  view: RecordView;
  print: () => Promise<unknown>;
  onClose: () => void;
}

/** The medication list and the period's doses, as they will be on paper. */
export function PrintDialog({ view, print, onClose }: Props): ReactNode {
  return (
    <Dialog wide title={words.say('record.print')} onClose={onClose}>
      <Row>
        <ActionButton variant="primary" icon={Printer} run={print}>
          {t('action.print')}
        </ActionButton>
        <span className="muted">{words.say('record.print.body')}</span>
      </Row>
      <div
        className="dose-sheet"
        role="region"
        aria-label={words.say('record.sheet.title', { name: view.name })}
        tabIndex={0}
      >
        <Sheet view={view} />
      </div>
    </Dialog>
  );
}
