import { X } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { t } from '../../shared/messages/index.ts';
import { Button } from './Button.tsx';
import { clearToasts } from './Toasts.tsx';
import './Dialog.css';

interface Props {
  title: string;
  caption?: string;
  wide?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** Open for as long as it is rendered. A stray click outside does not close it, since that would lose the input. */
export function Dialog({ title, caption, wide, onClose, children }: Props): ReactNode {
  // An earlier “Signed” must not seem to be about this.
  useEffect(clearToasts, []);
  return (
    <ModalOverlay isOpen onOpenChange={onClose} className="dialog-overlay">
      <Modal className="dialog" data-wide={wide || undefined}>
        <AriaDialog className="stack" data-gap={4}>
          <div className="dialog-head">
            <div>
              {caption && <p className="muted small">{caption}</p>}
              <Heading slot="title">{title}</Heading>
            </div>
            <Button variant="quiet" icon={X} aria-label={t('action.close')} onPress={onClose} />
          </div>
          {children}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}
