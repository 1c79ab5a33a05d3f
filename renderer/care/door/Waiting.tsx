import { Fingerprint, KeyRound } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { t } from '../../../shared/messages/index.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { cancelCeremony, type AuthenticatorKind } from './authenticators.ts';

export interface Waiting {
  /** Electron draws no prompt for a key, so this is it. */
  prompt: ReactNode;
  during: <T>(
    authenticator: AuthenticatorKind,
    ceremony: (authenticator: AuthenticatorKind) => Promise<T>,
  ) => Promise<T>;
}

export function useWaiting(): Waiting {
  const [waiting, setWaiting] = useState<AuthenticatorKind | null>(null);
  useEffect(() => (waiting ? cancelCeremony : undefined), [waiting]);
  return {
    prompt: waiting && (
      <Notice
        icon={waiting === 'biometric' ? Fingerprint : KeyRound}
        role="alert"
        title={t(`factor.${waiting}.waiting`)}
      >
        <Button compact onPress={cancelCeremony}>
          {t('factor.stop')}
        </Button>
      </Notice>
    ),
    during(authenticator, ceremony) {
      setWaiting(authenticator);
      return ceremony(authenticator).finally(() => setWaiting(null));
    },
  };
}
