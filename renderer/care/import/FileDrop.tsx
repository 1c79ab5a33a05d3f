import { FileUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { DropZone, FileTrigger, Text } from 'react-aria-components';
import { ImportError, MAX_IMPORT_BYTES } from '../../../shared/import/problems.ts';
import { t } from '../../../shared/messages/index.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Emblem } from '../../../ui/design/Emblem.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { Spinner } from '../../../ui/design/Spinner.tsx';
import { FieldFault, useTask } from '../../../ui/design/useTask.ts';
import './import.css';

interface Props {
  /** Which files it takes. */
  hint: string;
  onBytes: (bytes: Uint8Array) => unknown;
}

export function FileDrop({ hint, onBytes }: Props): ReactNode {
  const task = useTask();

  async function read(chosen: File | Promise<File> | undefined): Promise<void> {
    const file = await chosen;
    try {
      if (file && file.size > MAX_IMPORT_BYTES) throw new ImportError('too-large');
      const bytes = await file?.arrayBuffer().catch(() => undefined);
      if (!bytes) throw new FieldFault('file', t('file.unreadable'));
      await onBytes(new Uint8Array(bytes));
    } catch (error) {
      throw error instanceof ImportError ? new FieldFault('file', error.message) : error;
    }
  }

  return (
    <>
      {task.fault && (
        <Notice tone="caution" role="alert">
          {task.fault.message}
        </Notice>
      )}
      <DropZone
        className="file-drop"
        onDrop={({ items }) => task.run(() => read(items.find((item) => item.kind === 'file')?.getFile()))}
      >
        {task.pending ? <Spinner label={t('import.reading')} /> : <Emblem icon={FileUp} />}
        <Text slot="label">
          <strong>{t(task.pending ? 'import.reading' : 'import.drop')}</strong>
        </Text>
        <p className="muted">{hint}</p>
        <FileTrigger onSelect={(files) => files?.[0] && task.run(() => read(files[0]))}>
          <Button variant="primary">{t('import.choose')}</Button>
        </FileTrigger>
      </DropZone>
      <p className="muted small">{t('import.private')}</p>
    </>
  );
}
