import { Copy, HandHelping, KeyRound, Lock, Mail, MailOpen, Siren, Smartphone, Users } from 'lucide-react';
import { useState, type ComponentProps, type ReactNode } from 'react';
import {
  formatCoordinates,
  formatDelay,
  formatPosition,
  formatWhen,
} from '../../../shared/messages/format.ts';
import { t } from '../../../shared/messages/index.ts';
import { dismiss } from '../../../shared/phone/deeds.ts';
import type { Alert, OthersCircleView } from '../../../shared/phone/member-view.ts';
import { ActionButton } from '../../../ui/design/ActionButton.tsx';
import { Button } from '../../../ui/design/Button.tsx';
import { Dialog } from '../../../ui/design/Dialog.tsx';
import { DuressGuide } from '../../../ui/design/DuressGuide.tsx';
import { Row } from '../../../ui/design/Layout.tsx';
import { LEVEL_LOOKS } from '../../../ui/design/LevelTag.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { toast } from '../../../ui/design/Toasts.tsx';
import { usePhone } from '../state.ts';
import { Join } from './Others.tsx';

const ORDER: Alert['type'][] = [
  'beacon',
  'duress',
  'help',
  'case',
  'lockout',
  'request',
  'invitation',
  'undoable',
  'new-card',
  'news',
];

function describe(
  alert: Alert,
  { level }: OthersCircleView,
  person: string,
): ComponentProps<typeof Notice> & { body: string } {
  switch (alert.type) {
    case 'beacon': {
      const doubt = alert.phone === 'normal' ? '' : ` ${t('beacon.doubt', { phone: alert.phone })}`;
      return {
        icon: Siren,
        tone: 'danger',
        title: t('beacon.title', { person }),
        body: `${formatDelay(alert)} ${formatPosition(alert.position)}${doubt}`.trim(),
      };
    }
    case 'help':
      return {
        icon: HandHelping,
        tone: 'danger',
        title: t('others.help', { person }),
        body: level === 'normal' ? alert.text : `${alert.text} (${t('talk.unverified')})`,
      };
    // Whoever is forcing them may be in this room too.
    case 'duress':
      return { icon: Mail, title: t('forced.note'), body: t('forced.note.body') };
    case 'case':
      return { ...LEVEL_LOOKS[level], title: person, body: t(`case.${level}`) };
    case 'lockout':
      return {
        icon: Lock,
        tone: 'caution',
        title: t('lockout.title', { person }),
        body: t('lockout.body', { person }),
      };
    case 'request':
      return {
        icon: KeyRound,
        title: t('others.request', { person }),
        body: t('others.request.body', { person }),
      };
    case 'news':
      return {
        icon: alert.about === 'erased' ? Smartphone : Users,
        tone: alert.about === 'erased' || alert.about === 'removed-you' ? 'caution' : undefined,
        title: t(`news.${alert.about}`, { person, member: alert.name ?? t('name.someone') }),
        body: t(`news.${alert.about}.body`, { person }),
      };
    case 'invitation':
      return { icon: MailOpen, title: t('invited.title', { person }), body: t('invited.body') };
    case 'new-card':
      return { icon: KeyRound, title: t('news.card', { person }), body: t('news.card.body', { person }) };
    case 'undoable':
      return { icon: Smartphone, title: t('undo.title', { person }), body: t('others.undo.body') };
  }
}

function One({
  alert,
  circle,
  onOpen,
}: {
  alert: Alert;
  circle: OthersCircleView;
  onOpen: () => void;
}): ReactNode {
  const phone = usePhone();
  const [reading, setReading] = useState(false);
  const person = circle.name ?? t('name.someone');
  const { body, ...looks } = describe(alert, circle, person);
  const position = alert.type === 'beacon' && alert.position;
  const done = (
    <Button variant="quiet" onPress={() => dismiss(phone.account, alert.id)}>
      {t('others.done')}
    </Button>
  );
  return (
    <article aria-label={looks.title}>
      <Notice {...looks}>
        <p>{body}</p>
        {alert.type !== 'invitation' && <p className="small">{formatWhen(alert.time, phone.host.clock())}</p>}
        <Row gap={2}>
          <Button
            onPress={alert.type === 'duress' || alert.type === 'invitation' ? () => setReading(true) : onOpen}
          >
            {t('others.open')}
          </Button>
          {position && (
            <ActionButton
              icon={Copy}
              run={() =>
                navigator.clipboard
                  .writeText(formatCoordinates(position))
                  .then(() => toast(t('action.copied')))
              }
            >
              {t('beacon.copy')}
            </ActionButton>
          )}
          {alert.type !== 'duress' && alert.type !== 'lockout' && done}
        </Row>
      </Notice>
      {reading && alert.type === 'invitation' && (
        <Join link={alert.text} onJoined={onOpen} onClose={() => setReading(false)} />
      )}
      {reading && alert.type === 'duress' && (
        <Dialog title={t('forced.title', { person })} onClose={() => setReading(false)}>
          <DuressGuide person={person} steps={alert.steps} />
          {done}
        </Dialog>
      )}
    </article>
  );
}

export function Alerts({
  circles,
  onOpen,
}: {
  circles: OthersCircleView[];
  onOpen: (id: string) => void;
}): ReactNode {
  return circles
    .flatMap((circle) => circle.alerts.map((alert) => ({ alert, circle })))
    .sort((a, b) => ORDER.indexOf(a.alert.type) - ORDER.indexOf(b.alert.type) || b.alert.time - a.alert.time)
    .map(({ alert, circle }) => (
      <One key={alert.id} alert={alert} circle={circle} onOpen={() => onOpen(circle.id)} />
    ));
}
