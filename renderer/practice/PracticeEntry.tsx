import { GraduationCap } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { call } from '../app/bridge.ts';
import { Emblem } from '../../ui/design/Emblem.tsx';
import { TaskProblem } from '../../ui/design/Form.tsx';
import { Tile } from '../../ui/design/Tile.tsx';
import { useTask } from '../../ui/design/useTask.ts';

function PracticeEntry({ sample }: { sample: 'practice' | 'practice.care' }): ReactNode {
  const task = useTask();
  return (
    <>
      <Tile
        emblem={<Emblem icon={GraduationCap} tone="practice" />}
        title={t(`welcome.${sample}`)}
        hint={t(`welcome.${sample}.hint`)}
        isPending={task.pending}
        onPress={() => task.run(() => call(`${sample}.enter`, {}))}
      />
      {task.fault && (
        <li>
          <TaskProblem task={task} />
        </li>
      )}
    </>
  );
}

export function PracticeEntries(): ReactNode {
  return (
    <>
      <PracticeEntry sample="practice" />
      <PracticeEntry sample="practice.care" />
    </>
  );
}
