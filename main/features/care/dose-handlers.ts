import { DOSES_FILE } from '../../../shared/care/record/file-name.ts';
import type { PeriodQuery } from '../../../shared/care/record/period.ts';
import { RecordReader } from '../../../shared/care/record/reader.ts';
import type { SavedFile } from '../../../shared/ipc/saved.ts';
import { handlersFor } from '../../core/actions/handlers.ts';
import type { Platform } from '../../core/platform.ts';
import { sleep } from '../../core/sleep.ts';
import { writeExport } from '../../core/vault/export-file.ts';
import type { CareShift } from './station.ts';
import type { CareWorkspace } from './workspace.ts';

/** The text is made after the dialog, so that it is as fresh as the file. Without the relay no file is written. */
export async function saveDoses(
  platform: Platform,
  reader: RecordReader,
  period: PeriodQuery,
): Promise<SavedFile | null> {
  const path = await platform.askWhereToSave(DOSES_FILE);
  if (path === null) return null;
  await writeExport(path, [await reader.csv(period)]);
  return { path };
}

const readerOf = (workspace: CareWorkspace, log: string): RecordReader =>
  new RecordReader(workspace.person(log).copy, workspace.api, { clock: workspace.host.clock, sleep });

export const doseHandlers = handlersFor<CareShift>()({
  'care.doses.get': ({ workspace }, { log, period }) => readerOf(workspace, log).view(period),
  'care.doses.export': ({ workspace, platform }, { log, period }) =>
    saveDoses(platform, readerOf(workspace, log), period),
});
