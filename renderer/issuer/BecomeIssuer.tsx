import { useState, type ReactNode } from 'react';
import { INPUT_LIMITS } from '../../shared/ipc/limits.ts';
import { t } from '../../shared/messages/index.ts';
import { act } from '../app/bridge.ts';
import { go } from '../app/navigation.ts';
import { useStatus } from '../session/status.ts';
import { PinButton } from '../staff/PinButton.tsx';
import { Button } from '../../ui/design/Button.tsx';
import { Card } from '../../ui/design/Card.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { requireName } from '../../ui/design/RemarkField.tsx';
import { TextField } from '../../ui/design/TextField.tsx';

export function BecomeIssuer(): ReactNode {
  const [name, setName] = useState('');
  const isIssuer = useStatus(({ status }) => status?.console?.isIssuer);
  return (
    <Card title={t('nav.issuer')} description={t('issuer.become')}>
      {isIssuer ? (
        <Button compact onPress={() => go({ to: 'issuer' })}>
          {t('issuer.go')}
        </Button>
      ) : (
        <Row>
          <PinButton
            label={t('issuer.create')}
            title={t('issuer.create')}
            submit={t('issuer.create.submit')}
            check={() => requireName('name', name)}
            onPin={(pin) => act('issuer.create', { name: name.trim(), pin })}
          >
            {(task) => (
              <>
                <p>{t('issuer.create.body')}</p>
                <TextField
                  label={t('issuer.name')}
                  value={name}
                  onChange={setName}
                  error={task.errorAt('name')}
                  maxLength={INPUT_LIMITS.name}
                  autoFocus
                />
              </>
            )}
          </PinButton>
          <PinButton
            label={t('issuer.import')}
            title={t('issuer.import')}
            submit={t('action.chooseFile')}
            onPin={(pin) => act('issuer.import', { pin })}
          >
            <p>{t('issuer.import.body')}</p>
          </PinButton>
        </Row>
      )}
    </Card>
  );
}
