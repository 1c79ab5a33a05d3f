import { Wifi, WifiOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { Tag } from '../../ui/design/Tag.tsx';
import { useRelay } from '../session/status.ts';

const TONES = { connected: 'good', connecting: 'neutral', blind: 'caution' } as const;

export function RelayTag(): ReactNode {
  const { state } = useRelay();
  return (
    <Tag tone={TONES[state]} icon={state === 'blind' ? WifiOff : Wifi}>
      {t(`relay.${state}`)}
    </Tag>
  );
}
