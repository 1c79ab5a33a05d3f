import { QrCode as QrIcon } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { PrintButton } from '../app/PrintButton.tsx';
import { Query } from '../app/Query.tsx';
import { Button } from '../../ui/design/Button.tsx';
import { Code, QrCode } from '../../ui/design/Code.tsx';
import { Dialog } from '../../ui/design/Dialog.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { Printable } from '../../ui/design/Printable.tsx';

export function PhonePageButton(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button icon={QrIcon} onPress={() => setOpen(true)}>
        {t('people.page')}
      </Button>
      {isOpen && (
        <Dialog title={t('people.page')} onClose={() => setOpen(false)}>
          <Query action="people.page.get" input={{}}>
            {({ url, qr, localOnly }) => (
              <>
                {localOnly && <Notice tone="caution">{t('people.page.local')}</Notice>}
                <Printable>
                  <QrCode src={qr} label={t('people.page.qr')}>
                    <p>{t('people.page.body')}</p>
                    <Code>{url}</Code>
                  </QrCode>
                </Printable>
                <PrintButton />
              </>
            )}
          </Query>
        </Dialog>
      )}
    </>
  );
}
