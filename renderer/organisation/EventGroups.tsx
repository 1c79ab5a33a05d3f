import type { ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { act, call } from '../app/bridge.ts';
import { useSession } from '../app/session.ts';
import { useStatus } from '../app/status.ts';
import { GroupScreens } from '../groups/GroupScreens.tsx';
import type { GroupPort } from '../groups/port.ts';
import { PinButton } from '../staff/PinButton.tsx';
import { ActionButton } from '../ui/ActionButton.tsx';
import { Card } from '../ui/Card.tsx';
import { Tag } from '../ui/Tag.tsx';

const port: GroupPort = {
  get: () => call('groups.get', {}),
  act: (deed) => act('groups.act', { deed }),
  qr: ({ id }) => call('groups.qr.get', { group: id }),
  copy: (text) => call('clipboard.write', { text }),
};

export function EventGroupsScreen(): ReactNode {
  const practice = useSession(({ session }) => session?.practice);
  return (
    <GroupScreens port={port}>
      {practice && <ActionButton run={() => act('practice.group', {})}>{t('groups.sample')}</ActionButton>}
    </GroupScreens>
  );
}

export function EventGroupsCard(): ReactNode {
  const isOn = useStatus(({ status }) => status?.console?.groups) ?? false;
  const label = t(isOn ? 'groups.off' : 'groups.on');
  return (
    <Card
      title={t('groups.title')}
      description={t('groups.body')}
      aside={<Tag tone={isOn ? 'good' : 'neutral'}>{t(isOn ? 'state.on' : 'state.off')}</Tag>}
    >
      <PinButton
        label={label}
        title={label}
        submit={label}
        onPin={(pin) => act('groups.turn', { on: !isOn, pin })}
      >
        <p>{t('groups.turn.body')}</p>
      </PinButton>
    </Card>
  );
}
