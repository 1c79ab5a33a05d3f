import { Copy } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { Button } from '../ui/Button.tsx';
import { TaskProblem } from '../ui/Form.tsx';
import { toast } from '../ui/Toasts.tsx';
import { useTask } from '../ui/useTask.ts';
import { call } from './bridge.ts';

type Props = ComponentProps<typeof Button> & { run: () => Promise<unknown> };

/** A button that does one thing, and shows its progress and its error. */
export function ActionButton({ run, ...props }: Props): ReactNode {
  const task = useTask();
  return (
    <>
      <Button {...props} isPending={task.pending} onPress={() => task.run(run)} />
      <TaskProblem task={task} />
    </>
  );
}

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
