import type { ComponentProps, ReactNode } from 'react';
import { Button } from './Button.tsx';
import { TaskProblem } from './Form.tsx';
import { useTask } from './useTask.ts';

type Props = ComponentProps<typeof Button> & { run: () => Promise<unknown> };

/** A button that does one thing, and shows its progress and its error. */
export function ActionButton({ run, ...props }: Props): ReactNode {
  const task = useTask();
  return (
    <>
      <Button {...props} isPending={task.pending} onPress={() => task.run(run)} />
      <TaskProblem task={task} />
    </>
  );
}
