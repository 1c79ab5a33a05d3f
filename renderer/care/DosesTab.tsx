import type { ReactNode } from 'react';
import type { PersonInCareView } from '../../shared/care/views.ts';
import { DoseRecordPanel } from '../../ui/care/record/DoseRecordPanel.tsx';
import { dosePort } from './dose-port.ts';

export function DosesTab({ view }: { view: PersonInCareView }): ReactNode {
  const hasUnsent = view.version === 0 || view.unsaved > 0 || view.outbox.some(({ isChange }) => isChange);
  return <DoseRecordPanel key={view.id} port={dosePort('care', view.id)} hasUnsent={hasUnsent} />;
}
