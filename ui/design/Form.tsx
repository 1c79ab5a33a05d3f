import { useEffect, useRef, type ReactNode } from 'react';
import { Form as AriaForm } from 'react-aria-components';
import { t } from '../../shared/messages/index.ts';
import { Button } from './Button.tsx';
import { Row } from './Layout.tsx';
import { Notice } from './Notice.tsx';
import type { Task } from './useTask.ts';

/** An error that belongs to no field. */
export function TaskProblem({ task }: { task: Pick<Task, 'fault'> }): ReactNode {
  if (task.fault?.field !== null) return null;
  return (
    <Notice tone="caution" role="alert" title={t('state.problem')}>
      {task.fault.message}
    </Notice>
  );
}

interface Props {
  task: Task;
  onSubmit: () => unknown;
  /** Names the action. */
  submit: string;
  danger?: boolean;
  /** The way out, beside the main button. */
  secondary?: { label: string; onPress: () => void };
  children?: ReactNode;
}

/** The main button is never disabled: pressing it says what is missing, and nothing typed is lost. */
export function Form({ task, onSubmit, submit, danger, secondary, children }: Props): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    const input = form.current?.querySelector<HTMLInputElement>('.field[data-invalid] :is(input, textarea)');
    input?.focus({ preventScroll: true });
    form.current
      ?.querySelector('.field[data-invalid], .notice[role=alert]')
      ?.scrollIntoView({ block: 'nearest' });
    // A hidden secret cannot be corrected and a refused code is not worth correcting, so typing replaces them.
    if (input?.type === 'password' || input?.inputMode === 'numeric') input.select();
  }, [task.fault]);

  return (
    <AriaForm
      ref={form}
      className="stack"
      data-gap={4}
      validationBehavior="aria"
      onSubmit={(event) => {
        event.preventDefault();
        task.run(onSubmit);
      }}
    >
      {children}
      <TaskProblem task={task} />
      <div className="form-buttons">
        <Row>
          <Button type="submit" variant={danger ? 'danger' : 'primary'} isPending={task.pending}>
            {submit}
          </Button>
          {secondary && (
            // What has begun cannot be called off.
            <Button variant="quiet" isDisabled={task.pending} onPress={secondary.onPress}>
              {secondary.label}
            </Button>
          )}
        </Row>
      </div>
    </AriaForm>
  );
}
