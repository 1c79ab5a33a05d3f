import { Download, Printer } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { PeriodQuery } from '../../../shared/care/record/period.ts';
import type { RecordView } from '../../../shared/care/record/reader.ts';
import { DOSE_STATUSES } from '../../../shared/care/record/record.ts';
import { timeInWords } from '../../../shared/care/wording.ts';
import { ActionButton } from '../../design/ActionButton.tsx';
import { Card } from '../../design/Card.tsx';
import { Disclosure } from '../../design/Disclosure.tsx';
import { Row, Stack } from '../../design/Layout.tsx';
import { LoadProblem } from '../../design/LoadProblem.tsx';
import { Loading } from '../../design/Spinner.tsx';
import { toast } from '../../design/Toasts.tsx';
import { words } from '../words.ts';
import { formatPeriod } from './dates.ts';
import { Grids } from './Grids.tsx';
import { Counts, Key } from './marks.tsx';
import { Caveats, Shortfall, Warnings } from './notes.tsx';
import { PeriodFields } from './PeriodFields.tsx';
import type { RecordPort } from './port.ts';
import { PrintDialog } from './PrintDialog.tsx';
import { MedicationList } from './tables.tsx';
import { useRecord } from './useRecord.ts';
import './record.css';

function Doses({ view }: { view: RecordView }): ReactNode {
  const { record, zone, asOf } = view;
  if (typeof record === 'string') return <Shortfall view={view} />;
  return (
    <Card
      title={words.say('record.sheet.doses', { period: formatPeriod(record.period) })}
      description={words.say('record.zone', { zone, at: timeInWords(words, asOf, zone) })}
    >
      <Shortfall view={view} />
      {record.doses.length > 0 && (
        <>
          <Counts doses={record.doses} />
          <Grids record={record} />
          <p className="muted small">{words.say('record.hint')}</p>
          <Disclosure label={words.say('record.key')}>
            <Key statuses={DOSE_STATUSES} />
          </Disclosure>
        </>
      )}
      <Caveats record={record} zone={zone} />
    </Card>
  );
}

interface Props {
  port: RecordPort;
  /** This computer has changes that the log does not. */
  hasUnsent?: boolean;
}

/** One person's doses and medication list, for family and caregivers alike. Give it a `key` that changes with the log. */
export function DoseRecordPanel({ port, hasUnsent }: Props): ReactNode {
  const [period, setPeriod] = useState<PeriodQuery>({ last: 14 });
  const [isBackwards, setBackwards] = useState(false);
  const [sheet, setSheet] = useState<RecordView | null>(null);
  const { value: view, problem, isStale } = useRecord(port, period);
  if (problem !== undefined) return <LoadProblem problem={problem} />;
  if (!view) return <Loading />;

  const warningsOf = ({ warnings }: RecordView): string[] =>
    hasUnsent ? [...warnings, words.say('record.warning.unsent')] : warnings;
  function choose(chosen: PeriodQuery | null): void {
    setBackwards(chosen === null);
    if (chosen) setPeriod(chosen);
  }
  // Afresh, since what is on the screen may be some minutes old.
  async function preview(): Promise<void> {
    const fresh = await port.view(period);
    setSheet({ ...fresh, warnings: warningsOf(fresh) });
  }
  return (
    <Stack>
      <Warnings warnings={warningsOf(view)} />
      <div className="dose-tools">
        <PeriodFields value={period} shown={view.asked} onChange={choose} />
        <Row gap={2}>
          <ActionButton icon={Printer} isDisabled={isBackwards} run={preview}>
            {words.say('record.print')}
          </ActionButton>
          <ActionButton
            icon={Download}
            isDisabled={isBackwards || typeof view.record === 'string'}
            run={async () => (await port.save(period)) && toast(words.say('record.saved'))}
          >
            {words.say('record.save')}
          </ActionButton>
        </Row>
      </div>
      {!isBackwards && (isStale ? <Loading /> : <Doses view={view} />)}
      <Card title={words.say('record.list')} description={words.say('record.list.source')}>
        <MedicationList view={view} />
      </Card>
      {sheet && <PrintDialog view={sheet} print={() => port.print()} onClose={() => setSheet(null)} />}
    </Stack>
  );
}
