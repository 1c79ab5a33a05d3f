import { Phone as PhoneIcon, RadioTower } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatWhen } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import type { Phone } from '../../shared/phone/phone.ts';
import { ActionButton } from '../../ui/design/ActionButton.tsx';
import { likelyEmergencyNumber } from './device.ts';

/** A plain link to the dialler, so it needs no relay and no signal but the phone's own. */
function Call({
  number,
  variant,
  children,
}: {
  number: string;
  variant: 'danger' | 'secondary';
  children: string;
}): ReactNode {
  return (
    <a
      className="button"
      data-variant={variant}
      href={`tel:${number.replace(/[^\p{L}\d+*#]/gu, '').replaceAll('#', '%23')}`}
    >
      <PhoneIcon aria-hidden />
      {children}
    </a>
  );
}

export function EmergencyTools({ phone }: { phone: Phone | null }): ReactNode {
  const ready = phone?.phase === 'new' ? null : phone;
  const { number, hotlines } = ready?.lockScreen.state.emergency ?? {
    number: likelyEmergencyNumber(),
    hotlines: [],
  };
  const when = ready ? formatWhen(ready.lockScreen.state.beaconSentAt ?? 0, ready.host.clock()) : '';
  return (
    <div className="stack phone-wide" data-gap={3}>
      <Call number={number} variant="danger">
        {t('sos.call', { number })}
      </Call>
      {ready && ready.beacons.state !== 'nobody' && (
        <ActionButton variant="primary" icon={RadioTower} run={() => ready.beacons.raise()}>
          {t('sos.beacon')}
        </ActionButton>
      )}
      {ready && (
        <p className="muted small" role="status">
          {t(`sos.beacon.${ready.beacons.state}`, { when })}
        </p>
      )}
      {hotlines.map((hotline, index) => (
        <Call key={index} number={hotline.number} variant="secondary">
          {t('sos.hotline', hotline)}
        </Call>
      ))}
    </div>
  );
}
