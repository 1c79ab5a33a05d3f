import { useState, type ReactNode } from 'react';
import type { AccountView } from '../../../shared/care/views.ts';
import { INPUT_LIMITS } from '../../../shared/ipc/limits.ts';
import { t } from '../../../shared/messages/index.ts';
import { act } from '../../app/bridge.ts';
import { Query } from '../../app/Query.tsx';
import { RELAY_BLAME } from '../../organisation/RelayForm.tsx';
import { Card } from '../../../ui/design/Card.tsx';
import { Fact, Facts } from '../../../ui/design/Facts.tsx';
import { Form } from '../../../ui/design/Form.tsx';
import { TextField } from '../../../ui/design/TextField.tsx';
import { toast } from '../../../ui/design/Toasts.tsx';
import { useTask } from '../../../ui/design/useTask.ts';

const WAYS = ['tunnel', 'proxy', 'hosted'] as const;

export function AddressForm({
  relay,
  onDone,
}: Pick<AccountView, 'relay'> & { onDone?: () => void }): ReactNode {
  const [url, setUrl] = useState(relay.address ?? '');
  const task = useTask({
    ...RELAY_BLAME,
    'no-public-address': 'url',
    'other-relay-there': 'url',
    'pages-missing': 'url',
  });
  return (
    <Form
      task={task}
      onSubmit={() =>
        act('care.reach.setAddress', { url })
          .then(onDone)
          .then(() => toast(t('reach.address.done')))
      }
      submit={t('reach.address.submit')}
    >
      <Facts>
        {WAYS.map((way) => (
          <Fact key={way} label={t(`reach.way.${way}`)}>
            {t(`reach.way.${way}.body`, { url: relay.url })}
          </Fact>
        ))}
      </Facts>
      <TextField
        label={t('reach.address.label')}
        hint={t('reach.address.hint')}
        value={url}
        onChange={setUrl}
        error={task.errorAt('url')}
        maxLength={INPUT_LIMITS.url}
      />
    </Form>
  );
}

/** For a relay that no other device can reach yet. */
export function AddressCard(): ReactNode {
  return (
    <Query action="care.account.get" input={{}}>
      {({ relay }) => (
        <Card
          title={t('reach.address.title')}
          description={t(relay.builtIn ? 'reach.address.body' : 'reach.address.hosted')}
        >
          {relay.builtIn && <AddressForm relay={relay} />}
        </Card>
      )}
    </Query>
  );
}
