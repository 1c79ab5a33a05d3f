import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { ActionButton } from '../../ui/design/ActionButton.tsx';
import { toast } from '../../ui/design/Toasts.tsx';
import { call } from './bridge.ts';

interface CopyProps {
  text: string;
  onCopied?: () => void;
  children: string;
}

export function CopyButton({ text, onCopied, children }: CopyProps): ReactNode {
  const copy = async (): Promise<void> => {
    await call('clipboard.write', { text });
    toast(t('action.copied'));
    onCopied?.();
  };
  return (
    <ActionButton compact icon={Copy} run={copy}>
      {children}
    </ActionButton>
  );
}
