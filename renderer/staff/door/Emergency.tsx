import { Phone, Siren } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Output } from '../../../shared/ipc/contract.ts';
import { t } from '../../../shared/messages/index.ts';
import { call } from '../../app/bridge.ts';
import { useQuery } from '../../app/Query.tsx';
import { ActionButton } from '../../../ui/design/ActionButton.tsx';
import { Card } from '../../../ui/design/Card.tsx';
import { Code } from '../../../ui/design/Code.tsx';
import { Emblem } from '../../../ui/design/Emblem.tsx';
import { Item, Items } from '../../../ui/design/Item.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';

function outcome({ consoles, connected }: Output<'emergency.call'>): 'sent' | 'offline' | 'alone' {
  if (consoles === 0) return 'alone';
  return connected ? 'sent' : 'offline';
}

/** What is left after three failures. It calls nobody by itself. */
export function Emergency({ running }: { running: boolean }): ReactNode {
  const { number = '', hotlines = [] } = useQuery('emergency.get', {}).value ?? {};
  const [called, setCalled] = useState<ReturnType<typeof outcome> | null>(null);
  return (
    <Card
      title={t('emergency.help')}
      description={t(number === '' ? 'emergency.noNumber' : 'emergency.number')}
    >
      {number !== '' && <Code large>{number}</Code>}
      {hotlines.length > 0 && (
        <Items>
          {hotlines.map((hotline, index) => (
            <Item key={index} emblem={<Emblem icon={Phone} />} end={<Code>{hotline.number}</Code>}>
              <strong>{hotline.name}</strong>
            </Item>
          ))}
        </Items>
      )}
      {running ? (
        <ActionButton
          variant="danger"
          icon={Siren}
          run={async () => setCalled(outcome(await call('emergency.call', {})))}
        >
          {t('emergency.call')}
        </ActionButton>
      ) : (
        <p className="muted small">{t('emergency.call.closed')}</p>
      )}
      {called && (
        <Notice tone={called === 'sent' ? 'good' : 'caution'} role="alert">
          {t(`emergency.call.${called}`)}
        </Notice>
      )}
    </Card>
  );
}
