import { useState, type ComponentProps, type ReactNode } from 'react';
import type { GroupDeed } from '../../shared/groups/deeds.ts';
import { t } from '../../shared/messages/index.ts';
import { Button } from '../design/Button.tsx';
import { Checkbox } from '../design/Choice.tsx';
import { Dialog } from '../design/Dialog.tsx';
import { Form } from '../design/Form.tsx';
import { FieldFault, useTask } from '../design/useTask.ts';
import { usePort } from './port.ts';

interface Props {
  label: string;
  title: string;
  deed: GroupDeed;
  /** A box that must be ticked. */
  understood?: string;
  button: ComponentProps<typeof Button>;
  children: ReactNode;
}

/** A button for what cannot be undone. */
export function AskFirst({ label, title, deed, understood, button, children }: Props): ReactNode {
  const port = usePort();
  const [isOpen, setOpen] = useState(false);
  const [isTicked, setTicked] = useState(false);
  const task = useTask();
  const close = (): void => setOpen(false);
  function submit(): Promise<void> {
    if (understood !== undefined && !isTicked) throw new FieldFault('box', t('rotate.notUnderstood'));
    return port.act(deed).then(close);
  }
  return (
    <>
      <Button {...button} onPress={() => setOpen(true)}>
        {label}
      </Button>
      {isOpen && (
        <Dialog title={title} onClose={close}>
          <Form
            task={task}
            onSubmit={submit}
            submit={label}
            danger
            secondary={{ label: t('action.cancel'), onPress: close }}
          >
            {children}
            {understood !== undefined && (
              <Checkbox
                label={understood}
                isSelected={isTicked}
                onChange={setTicked}
                error={task.errorAt('box')}
              />
            )}
          </Form>
        </Dialog>
      )}
    </>
  );
}
