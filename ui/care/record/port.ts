import type { PeriodQuery } from '../../../shared/care/record/period.ts';
import type { RecordView } from '../../../shared/care/record/reader.ts';

/** What the record of one person's doses needs from wherever it is shown. */
export interface RecordPort {
  view(period: PeriodQuery): Promise<RecordView>;
  /** Resolves to whether it was saved. */
  save(period: PeriodQuery): Promise<boolean>;
  print(): Promise<unknown>;
}
