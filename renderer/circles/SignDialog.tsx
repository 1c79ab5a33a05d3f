import { WifiOff } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { useSession } from '../session/session.ts';
import { useRelay, useStatus } from '../session/status.ts';
import { PinDialog } from '../staff/PinForm.tsx';
import { Fact } from '../../ui/design/Facts.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { toast } from '../../ui/design/Toasts.tsx';
import type { Task } from '../../ui/design/useTask.ts';

export function SignedAs(): ReactNode {
  const organisation = useSession(({ session }) => session?.names?.organisation ?? '');
  return <Fact label={t('sign.as')}>{t('sign.asValue', { organisation })}</Fact>;
}

/** `grave`: an approval or a vote to retire, for which an organisation may want two workers. */
type Props = ComponentProps<typeof PinDialog> & { grave?: boolean };

/** Review and sign something for a circle. It says beforehand if the signature can only be saved. */
export function SignDialog({ onPin, children, grave, ...props }: Props): ReactNode {
  const needsSecond = useStatus(({ status }) => status?.console?.countersign) === true && grave === true;
  const blind = useRelay().state === 'blind';
  const withWarning = (review: ReactNode): ReactNode => (
    <>
      {review}
      {needsSecond && <Notice tone="caution">{t('proposal.ahead')}</Notice>}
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
      {...(needsSecond && { submit: t('proposal.ask') })}
      signature
      onPin={(pin) =>
        onPin(pin).then(() => toast(t(needsSecond ? 'proposal.made' : blind ? 'sign.saved' : 'sign.done')))
      }
    >
      {typeof children === 'function' ? (task: Task) => withWarning(children(task)) : withWarning(children)}
    </PinDialog>
  );
}
