import { Copy, Share2 } from 'lucide-react';
import { useState, type ComponentProps, type ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { phoneLink } from '../../shared/phone/link.ts';
import { qrCode } from '../../shared/qr.ts';
import { ActionButton } from '../../ui/design/ActionButton.tsx';
import type { Button } from '../../ui/design/Button.tsx';
import { QrCode } from '../../ui/design/Code.tsx';
import { Dialog } from '../../ui/design/Dialog.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { toast } from '../../ui/design/Toasts.tsx';
import { usePhone } from './state.ts';

interface Props extends ComponentProps<typeof Button> {
  words: { title: string; body: string; qr: string };
  token: () => Promise<string> | string;
  /** What has come of such links. When there is one more, this one has been used and can close. */
  answers: number;
}

/** A button that shows a token as a QR code and a link to this page. */
export function LinkButton({ words, token, answers, ...button }: Props): ReactNode {
  const { url } = usePhone().host;
  const [shown, setShown] = useState<{ link: string; qr: string; at: number } | null>(null);
  if (shown && shown.at !== answers) setShown(answers > shown.at ? null : { ...shown, at: answers });
  async function show(): Promise<void> {
    const link = phoneLink(url, await token());
    setShown({ link, qr: await qrCode(link), at: answers });
  }
  return (
    <>
      <ActionButton {...button} run={show} />
      {shown && (
        <Dialog title={words.title} onClose={() => setShown(null)}>
          <QrCode src={shown.qr} label={words.qr} dense>
            <p>{words.body}</p>
            <Row gap={2}>
              <ActionButton
                icon={Copy}
                run={() => navigator.clipboard.writeText(shown.link).then(() => toast(t('action.copied')))}
              >
                {t('mine.link.copy')}
              </ActionButton>
              {'share' in navigator && (
                <ActionButton
                  icon={Share2}
                  run={() => navigator.share({ url: shown.link }).catch(() => undefined)}
                >
                  {t('mine.link.share')}
                </ActionButton>
              )}
            </Row>
          </QrCode>
        </Dialog>
      )}
    </>
  );
}
