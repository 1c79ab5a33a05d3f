import { exportName, type ExportFormat } from '../../../shared/care/export-formats.ts';
import type { Platform } from '../../core/platform.ts';
import { writeExport } from '../../core/vault/export-file.ts';

/** The text is made after the dialog, so that it is as fresh as the file. */
export async function saveLog(
  platform: Platform,
  format: ExportFormat,
  text: () => string,
): Promise<{ path: string } | null> {
  const path = await platform.askWhereToSave(exportName(format));
  if (path === null) return null;
  await writeExport(path, [text()]);
  return { path };
}
