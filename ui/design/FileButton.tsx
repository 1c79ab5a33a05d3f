import { FileUp } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { FileTrigger } from 'react-aria-components';
import { t } from '../../shared/messages/index.ts';
import { Button } from './Button.tsx';
import { Notice } from './Notice.tsx';

interface Props {
  label: string;
  /** In bytes. A larger file is refused unread. */
  limit: number;
  onText: (text: string) => void;
}

export function FileButton({ label, limit, onText }: Props): ReactNode {
  const [problem, setProblem] = useState<string | null>(null);

  function read(file: File | undefined): void {
    if (!file) return;
    setProblem(file.size > limit ? t('error.too-large') : null);
    if (file.size <= limit) file.text().then(onText, () => setProblem(t('file.unreadable')));
  }

  return (
    <>
      <FileTrigger onSelect={(files) => read(files?.[0])}>
        <Button compact icon={FileUp}>
          {label}
        </Button>
      </FileTrigger>
      {problem && (
        <Notice tone="caution" role="alert">
          {problem}
        </Notice>
      )}
    </>
  );
}
