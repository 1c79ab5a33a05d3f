import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { call } from '../app/bridge.ts';
import { Doorway } from '../app/Doorway.tsx';
import { hide } from '../session/session.ts';
import { FamilyScreens } from '../../ui/care/FamilyScreens.tsx';
import { ActionButton } from '../../ui/design/ActionButton.tsx';
import { Stack } from '../../ui/design/Layout.tsx';
import { familyPort } from './port.ts';

const hideNow = (): void => void hide();

export function FamilyVisit(): ReactNode {
  return (
    <Doorway wide onHide={hideNow}>
      <Stack>
        <FamilyScreens port={familyPort} />
        <ActionButton variant="quiet" compact icon={ArrowLeft} run={() => call('family.leave', {})}>
          {t('family.leave')}
        </ActionButton>
      </Stack>
    </Doorway>
  );
}
