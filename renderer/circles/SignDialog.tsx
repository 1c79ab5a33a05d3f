import { WifiOff } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { useSession } from '../app/session.ts';
import { useRelay } from '../app/status.ts';
import { PinDialog } from '../staff/PinForm.tsx';
import { Fact } from '../ui/Facts.tsx';
import { Notice } from '../ui/Notice.tsx';
import { toast } from '../ui/Toasts.tsx';
import type { Task } from '../ui/useTask.ts';

export function SignedAs(): ReactNode {
  const organisation = useSession(({ session }) => session?.names?.organisation ?? '');
  return <Fact label={t('sign.as')}>{t('sign.asValue', { organisation })}</Fact>;
}

/** Review and sign something for a circle. It says beforehand if the signature can only be saved. */
export function SignDialog({ onPin, children, ...props }: ComponentProps<typeof PinDialog>): ReactNode {
  const blind = useRelay().state === 'blind';
  const withWarning = (review: ReactNode): ReactNode => (
    <>
      {review}
      {blind && (
        <Notice tone="caution" icon={WifiOff}>
          {t('vote.blind')}
        </Notice>
      )}
    </>
  );
  return (
    <PinDialog
      {...props}
      onPin={(pin) => onPin(pin).then(() => toast(t(blind ? 'sign.saved' : 'sign.done')))}
    >
      {typeof children === 'function' ? (task: Task) => withWarning(children(task)) : withWarning(children)}
    </PinDialog>
  );
}
