/** What the screen and the paper both say around the doses. */
import { WifiOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { MOST_DAYS, MOST_DOSES } from '../../../shared/care/record/period.ts';
import type { RecordView } from '../../../shared/care/record/reader.ts';
import type { DoseRecord } from '../../../shared/care/record/record.ts';
import { formatList } from '../../../shared/messages/format.ts';
import { Notice } from '../../design/Notice.tsx';
import { words } from '../words.ts';
import { formatDay, formatPeriod } from './dates.ts';

export function Warnings({ warnings }: { warnings: string[] }): ReactNode {
  return warnings.map((warning) => (
    <Notice key={warning} tone="caution">
      {warning}
    </Notice>
  ));
}

/** Why there is less than was asked for, or nothing. */
export function Shortfall({ view: { record, asked, whole } }: { view: RecordView }): ReactNode {
  if (record === 'offline')
    return (
      <Notice tone="caution" icon={WifiOff} role="status" title={words.say('record.offline.title')}>
        {words.say('record.offline.body')}
      </Notice>
    );
  const covers = words.say('record.whole', { period: formatPeriod(whole) });
  if (record !== 'none' && record.isCut) {
    const day = formatDay(record.period.from, 'long');
    return <Notice>{words.say('record.cut', { days: MOST_DAYS, doses: MOST_DOSES, day })}</Notice>;
  }
  if (record === 'none' || record.doses.length === 0)
    return (
      <Notice tone="neutral" title={words.say('record.none.title')}>
        {covers}
      </Notice>
    );
  return (asked.from < whole.from || asked.to > whole.to) && <p className="muted small">{covers}</p>;
}

export function Caveats({
  record: { doses, leftOut },
  zone,
}: {
  record: DoseRecord;
  zone: string;
}): ReactNode {
  const zones = [...new Set(doses.map((dose) => dose.zone))];
  return (
    <div className="stack muted small" data-gap={1}>
      <p>{words.say('record.meaning')}</p>
      <p>{words.say('record.scope')}</p>
      {leftOut.map((text) => (
        <p key={text}>{words.say('record.leftOut', { text })}</p>
      ))}
      {zones.some((one) => one !== zone) && <p>{words.say('record.zones', { zones: formatList(zones) })}</p>}
    </div>
  );
}
