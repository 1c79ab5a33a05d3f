import { useState, type ReactNode } from 'react';
import type { Output } from '../../shared/ipc/contract.ts';
import { INPUT_LIMITS } from '../../shared/ipc/limits.ts';
import { formatMoment } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import { ROLES, type Role } from '../../shared/staff/terms.ts';
import type { StaffMemberView } from '../../shared/staff/views.ts';
import { Button } from '../../ui/design/Button.tsx';
import { Radios } from '../../ui/design/Choice.tsx';
import { Code } from '../../ui/design/Code.tsx';
import { Dialog } from '../../ui/design/Dialog.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { requireName } from '../../ui/design/RemarkField.tsx';
import { TextField } from '../../ui/design/TextField.tsx';
import { toast } from '../../ui/design/Toasts.tsx';
import { act } from '../app/bridge.ts';
import { useStatus } from '../session/status.ts';
import { PinDialog, PinForm } from './PinForm.tsx';

export type StaffStep =
  { deed: 'invite' } | { deed: 'role' | 'reset' | 'readmit' | 'remove'; member: StaffMemberView };

export function StaffDialog({ step, onClose }: { step: StaffStep; onClose: () => void }): ReactNode {
  const member = step.deed === 'invite' ? null : step.member;
  const [name, setName] = useState(member?.name ?? '');
  const [role, setRole] = useState<Role>(member?.role ?? 'worker');
  const [invited, setInvited] = useState<Output<'staff.invite'> | null>(null);
  const cancel = { label: t('action.cancel'), onPress: onClose };
  const countersign = useStatus(({ status }) => status?.console?.countersign);
  const newcomerLimit = countersign && <Notice>{t('countersign.newcomer')}</Notice>;
  const roles = (
    <Radios
      label={t('role.label')}
      options={ROLES.map((value) => ({ value, label: t(`role.${value}`), hint: t(`role.${value}.hint`) }))}
      value={role}
      onChange={setRole}
    />
  );

  if (invited) {
    return (
      <Dialog key="code" title={t('staff.code.title', { name: name.trim() })} onClose={onClose}>
        <Code large>{invited.code}</Code>
        <p>{t('staff.code.body', { until: formatMoment(invited.expires) })}</p>
        <Button variant="primary" onPress={onClose}>
          {t('action.done')}
        </Button>
      </Dialog>
    );
  }
  if (step.deed === 'invite') {
    return (
      <Dialog title={t('staff.invite')} onClose={onClose}>
        <PinForm
          submit={t('staff.invite.submit')}
          secondary={cancel}
          blame={{ 'name-taken': 'name' }}
          check={() => requireName('name', name)}
          onPin={(pin) => act('staff.invite', { name: name.trim(), role, pin }).then(setInvited)}
        >
          {(task) => (
            <>
              <TextField
                label={t('staff.name')}
                hint={t('staff.name.hint')}
                value={name}
                onChange={setName}
                error={task.errorAt('name')}
                maxLength={INPUT_LIMITS.name}
                autoFocus
              />
              {roles}
              {newcomerLimit}
            </>
          )}
        </PinForm>
      </Dialog>
    );
  }

  const { deed } = step;
  const worker = step.member.id;
  const words = { title: t(`staff.${deed}.title`, { name }), submit: t(`staff.${deed}.submit`) };
  if (deed === 'reset') {
    return (
      <Dialog title={words.title} onClose={onClose}>
        <PinForm
          submit={words.submit}
          secondary={cancel}
          onPin={(pin) => act('staff.reset', { worker, pin }).then(setInvited)}
        >
          <p>{t('staff.reset.body', { name })}</p>
          {newcomerLimit}
        </PinForm>
      </Dialog>
    );
  }
  const change = (pin: string): Promise<unknown> =>
    deed === 'role' ? act('staff.setRole', { worker, role, pin }) : act(`staff.${deed}`, { worker, pin });
  return (
    <PinDialog
      {...words}
      danger={deed === 'remove'}
      onPin={(pin) => change(pin).then(() => toast(t(`staff.${deed}.done`, { name })))}
      onClose={onClose}
    >
      {deed === 'role' ? () => roles : <p>{t(`staff.${deed}.body`, { name })}</p>}
    </PinDialog>
  );
}
