import type { ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { act } from '../app/bridge.ts';
import { PinButton } from '../staff/PinButton.tsx';
import type { Entry } from './Handling.tsx';

/** It takes an alert off every console, so a visitor must not be able to. */
export function CloseAlert({ item: { id, person } }: { item: Entry }): ReactNode {
  return (
    <PinButton
      label={t('today.done')}
      button={{ variant: 'quiet', compact: false }}
      caption={person?.name}
      title={t('handling.close.title')}
      submit={t('today.done')}
      onPin={(pin) => act('today.acknowledge', { id, pin })}
    >
      <p>{t('handling.close.body')}</p>
    </PinButton>
  );
}
