import { useRef } from 'react';
import { lengthOf, type PeriodQuery } from '../../../shared/care/record/period.ts';
import type { RecordView } from '../../../shared/care/record/reader.ts';
import { MINUTE } from '../../../shared/time.ts';
import { useWatched, type Answer } from '../../design/watch.ts';
import { words } from '../words.ts';
import type { RecordPort } from './port.ts';

/** A screen asks again every few seconds. A longer period than this is too much work for that, so it is held a while. */
const LIVE_DAYS = 31;
const HELD_FOR = 5 * MINUTE;

/** `isStale` while the answer is still the one for the period before. */
export function useRecord(port: RecordPort, period: PeriodQuery): Answer<RecordView> & { isStale: boolean } {
  const question = JSON.stringify([period, words.locale]);
  const held = useRef<{ question: string; view: RecordView; until: number } | null>(null);
  const { to, ...answer } = useWatched(question, async () => {
    if (held.current?.question === question && performance.now() < held.current.until)
      return held.current.view;
    const view = await port.view(period);
    const isLong = typeof view.record !== 'string' && lengthOf(view.record.period) > LIVE_DAYS;
    held.current = isLong ? { question, view, until: performance.now() + HELD_FOR } : null;
    return view;
  });
  return { ...answer, isStale: to !== question };
}
