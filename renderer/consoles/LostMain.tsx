import { useState, type ReactNode } from 'react';
import type { ConsolesView } from '../../shared/consoles/views.ts';
import { INPUT_LIMITS } from '../../shared/ipc/limits.ts';
import { formatDate } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import { Button } from '../../ui/design/Button.tsx';
import { Card } from '../../ui/design/Card.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { TextField } from '../../ui/design/TextField.tsx';
import { act } from '../app/bridge.ts';
import { PinDialog } from '../staff/PinForm.tsx';

/** The code is dropped with the dialog. */
function TakeOver({ main, onClose }: { main: string; onClose: () => void }): ReactNode {
  const [code, setCode] = useState('');
  return (
    <PinDialog
      title={t('lostMain.ask', { main })}
      submit={t('lostMain.submit')}
      danger
      blame={{ 'kit-format': 'code', 'wrong-kit': 'code' }}
      onPin={(pin) => act('consoles.takeOver', { code, pin })}
      onClose={onClose}
    >
      {(task) => (
        <>
          <Notice tone="caution">{t('lostMain.warning')}</Notice>
          <TextField
            label={t('kit.code')}
            hint={t('kit.code.hint')}
            value={code}
            onChange={setCode}
            error={task.errorAt('code')}
            maxLength={INPUT_LIMITS.code}
            autoFocus
          />
        </>
      )}
    </PinDialog>
  );
}

export function LostMain({
  spare,
  canChange,
}: Pick<ConsolesView, 'spare'> & { canChange: boolean }): ReactNode {
  const [asking, setAsking] = useState(false);
  return (
    <Card
      title={t('lostMain.title')}
      description={
        spare ? t('lostMain.body', { main: spare.main, date: formatDate(spare.kitMadeAt) }) : undefined
      }
    >
      {!spare && <Notice tone="caution">{t('lostMain.noSpare')}</Notice>}
      {spare && canChange && (
        <Button compact onPress={() => setAsking(true)}>
          {t('lostMain.begin')}
        </Button>
      )}
      {spare && asking && <TakeOver main={spare.main} onClose={() => setAsking(false)} />}
    </Card>
  );
}
