import { FileDown, FileUp } from 'lucide-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { t } from '../../../shared/messages/index.ts';
import { call } from '../../app/bridge.ts';
import { ActionButton } from '../../../ui/design/ActionButton.tsx';
import { Button } from '../../../ui/design/Button.tsx';
import { toast } from '../../../ui/design/Toasts.tsx';
import type { Draft } from '../editor/useDraft.ts';

export interface ImportProps {
  draft: Draft;
  /** On the tablet's calendar. */
  today: string;
  onClose: () => void;
}

// The readers are large, and most days nobody imports anything.
const DIALOGS = {
  contacts: lazy(async () => ({ default: (await import('./ImportContacts.tsx')).ImportContacts })),
  medicines: lazy(async () => ({ default: (await import('./ImportMedicines.tsx')).ImportMedicines })),
  reminders: lazy(async () => ({ default: (await import('./ImportCalendar.tsx')).ImportCalendar })),
};

export function ImportButton({
  what,
  draft,
  today,
}: Omit<ImportProps, 'onClose'> & { what: keyof typeof DIALOGS }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const Import = DIALOGS[what];
  return (
    <>
      <Button variant="quiet" icon={FileUp} onPress={() => setOpen(true)}>
        {t(`import.${what}`)}
      </Button>
      <Suspense>{isOpen && <Import draft={draft} today={today} onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}

export function ExportContacts({ log }: { log: string }): ReactNode {
  async function save(): Promise<void> {
    if (await call('care.contacts.export', { log })) toast(t('import.exported'));
  }
  return (
    <ActionButton variant="quiet" icon={FileDown} run={save}>
      {t('import.export')}
    </ActionButton>
  );
}
