import { GraduationCap } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { call } from '../app/bridge.ts';
import { Emblem } from '../ui/Emblem.tsx';
import { TaskProblem } from '../ui/Form.tsx';
import { Tile } from '../ui/Tile.tsx';
import { useTask } from '../ui/useTask.ts';

export function PracticeEntry(): ReactNode {
  const task = useTask();
  return (
    <>
      <Tile
        emblem={<Emblem icon={GraduationCap} tone="practice" />}
        title={t('welcome.practice')}
        hint={t('welcome.practice.hint')}
        isPending={task.pending}
        onPress={() => task.run(() => call('practice.enter', {}))}
      />
      {task.fault && (
        <li>
          <TaskProblem task={task} />
        </li>
      )}
    </>
  );
}
