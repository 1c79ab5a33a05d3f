import { CircleCheck, X } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Text,
  UNSTABLE_Toast as Toast,
  UNSTABLE_ToastContent as ToastContent,
  UNSTABLE_ToastQueue as ToastQueue,
  UNSTABLE_ToastRegion as ToastRegion,
} from 'react-aria-components';
import { t } from '../../shared/messages/index.ts';
import { SECOND } from '../../shared/time.ts';
import { Button } from './Button.tsx';
import './Toasts.css';

const queue = new ToastQueue<string>({ maxVisibleToasts: 1 });

export function clearToasts(): void {
  queue.clear();
}

/** Confirms what was just done. It goes away, so the screen must show the same fact too. */
export function toast(text: string): void {
  queue.clear();
  queue.add(text, { timeout: 6 * SECOND });
}

export function Toasts(): ReactNode {
  return (
    <ToastRegion queue={queue} className="toasts">
      {({ toast: shown }) => (
        <Toast toast={shown} className="toast">
          <CircleCheck aria-hidden />
          <ToastContent>
            <Text slot="title">{shown.content}</Text>
          </ToastContent>
          <Button slot="close" variant="quiet" compact icon={X} aria-label={t('action.close')} />
        </Toast>
      )}
    </ToastRegion>
  );
}
