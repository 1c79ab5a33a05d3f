import { useState, type ReactNode } from 'react';
import { isFamilyLink } from '../../shared/care/tokens.ts';
import { INPUT_LIMITS } from '../../shared/ipc/limits.ts';
import { t } from '../../shared/messages/index.ts';
import { call } from '../app/bridge.ts';
import { useQuery } from '../app/Query.tsx';
import { RELAY_BLAME } from '../organisation/RelayForm.tsx';
import { Form } from '../../ui/design/Form.tsx';
import { Page } from '../../ui/design/Page.tsx';
import { TextField } from '../../ui/design/TextField.tsx';
import { useTask } from '../../ui/design/useTask.ts';

export function FamilyEntry({ onCancel }: { onCancel: () => void }): ReactNode {
  const remembered = useQuery('family.address.get', {}).value ?? '';
  const [typed, setTyped] = useState<string | null>(null);
  const task = useTask(RELAY_BLAME);
  const url = typed ?? remembered;
  // The mail gives the family page's address, which is the relay's with an ending.
  function submit(): Promise<unknown> {
    const [address = '', fragment = ''] = url.trim().split('#');
    const link = isFamilyLink(fragment) ? fragment : undefined;
    return call('family.enter', { url: address.replace(/\/family\/?$/, ''), link });
  }
  return (
    <Page
      title={t('family.where.title')}
      description={t('family.where.body')}
      back={{ label: t('action.back'), onPress: onCancel }}
    >
      <Form task={task} onSubmit={submit} submit={t('action.continue')}>
        <TextField
          label={t('family.where.label')}
          hint={t('relay.address.hint')}
          value={url}
          onChange={setTyped}
          error={task.errorAt('url')}
          maxLength={INPUT_LIMITS.pasted}
          autoFocus
        />
      </Form>
    </Page>
  );
}
