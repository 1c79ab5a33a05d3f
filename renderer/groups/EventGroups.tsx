import { useState, type ReactNode } from 'react';
import { StewardError } from '../../shared/errors.ts';
import { isGrave, type GraveDeed } from '../../shared/groups/deeds.ts';
import { t } from '../../shared/messages/index.ts';
import { act, call } from '../app/bridge.ts';
import { useSession } from '../session/session.ts';
import { useStatus } from '../session/status.ts';
import { GroupScreens } from '../../ui/groups/GroupScreens.tsx';
import type { GroupPort } from '../../ui/groups/port.ts';
import { PinButton } from '../staff/PinButton.tsx';
import { PinDialog } from '../staff/PinForm.tsx';
import { ActionButton } from '../../ui/design/ActionButton.tsx';
import { Card } from '../../ui/design/Card.tsx';
import { Tag } from '../../ui/design/Tag.tsx';

/** A deed that waits for the worker's PIN. */
interface Asked {
  deed: GraveDeed;
  resolve: (group: string) => void;
  reject: (error: StewardError) => void;
}

function portThatAsks(ask: (asked: Asked) => void): GroupPort {
  return {
    get: () => call('groups.get', {}),
    act: (deed) =>
      isGrave(deed)
        ? new Promise((resolve, reject) => ask({ deed, resolve, reject }))
        : act('groups.act', { deed }),
    qr: ({ id }) => call('groups.qr.get', { group: id }),
    copy: (text) => call('clipboard.write', { text }),
  };
}

export function EventGroupsScreen(): ReactNode {
  const practice = useSession(({ session }) => session?.practice);
  const [asked, setAsked] = useState<Asked | null>(null);
  const [port] = useState(() => portThatAsks(setAsked));
  function close(): void {
    // This does nothing to a deed that was done.
    asked?.reject(new StewardError('pin-not-given'));
    setAsked(null);
  }
  return (
    <>
      <GroupScreens port={port}>
        {practice && <ActionButton run={() => act('practice.group', {})}>{t('groups.sample')}</ActionButton>}
      </GroupScreens>
      {asked && (
        <PinDialog
          title={t('groups.pin.title')}
          submit={t(`groups.pin.${asked.deed.do}`)}
          onPin={(pin) => act('groups.sign', { deed: asked.deed, pin }).then(asked.resolve)}
          onClose={close}
        >
          <p>{t('groups.pin.body')}</p>
        </PinDialog>
      )}
    </>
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
