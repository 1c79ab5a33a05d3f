import { FileUp } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { DropZone, FileTrigger, Text } from 'react-aria-components';
import type { Job } from '../../../shared/import/job.ts';
import { ImportError, MAX_IMPORT_BYTES } from '../../../shared/import/problems.ts';
import { t } from '../../../shared/messages/index.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Emblem } from '../../../ui/design/Emblem.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { Progress } from '../../../ui/design/Progress.tsx';
import { Spinner } from '../../../ui/design/Spinner.tsx';
import { FieldFault, useTask } from '../../../ui/design/useTask.ts';
import { inSlices } from './slices.ts';
import './import.css';

interface Props<T> {
  /** Which files it takes. */
  hint: string;
  read: (bytes: Uint8Array) => Job<T> | Promise<Job<T>>;
  onRead: (result: T) => void;
}

export function FileDrop<T>({ hint, read, onRead }: Props<T>): ReactNode {
  const task = useTask();
  const [share, setShare] = useState<number | null>(null);
  const stop = useRef<AbortController>(null);
  useEffect(() => () => stop.current?.abort(), []);

  async function open(chosen: File | Promise<File> | undefined): Promise<void> {
    stop.current = new AbortController();
    const { signal } = stop.current;
    const file = await chosen;
    try {
      if (file && file.size > MAX_IMPORT_BYTES) throw new ImportError('too-large');
      const bytes = await file?.arrayBuffer().catch(() => undefined);
      if (!bytes) throw new FieldFault('file', t('file.unreadable'));
      const result = await inSlices(await read(new Uint8Array(bytes)), signal, setShare);
      if (result !== null) onRead(result);
    } catch (error) {
      throw error instanceof ImportError ? new FieldFault('file', error.message) : error;
    } finally {
      setShare(null);
    }
  }

  if (share !== null) return <Progress label={t('import.reading')} share={share} />;
  return (
    <>
      {task.fault && (
        <Notice tone="caution" role="alert">
          {task.fault.message}
        </Notice>
      )}
      <DropZone
        className="file-drop"
        onDrop={({ items }) => task.run(() => open(items.find((item) => item.kind === 'file')?.getFile()))}
      >
        {task.pending ? <Spinner label={t('import.reading')} /> : <Emblem icon={FileUp} />}
        <Text slot="label">
          <strong>{t(task.pending ? 'import.reading' : 'import.drop')}</strong>
        </Text>
        <p className="muted">{hint}</p>
        <FileTrigger onSelect={(files) => files?.[0] && task.run(() => open(files[0]))}>
          <Button variant="primary">{t('import.choose')}</Button>
        </FileTrigger>
      </DropZone>
      <p className="muted small">{t('import.private')}</p>
    </>
  );
}
