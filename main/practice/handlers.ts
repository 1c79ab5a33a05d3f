import { DRILLS } from '../../shared/drill/library.ts';
import { checkDrill, readDrill, type Drill } from '../../shared/drill/schema.ts';
import { StewardError } from '../../shared/errors.ts';
import type { Input } from '../../shared/ipc/contract.ts';
import { handlersFor } from '../ipc/routes.ts';
import type { Desk } from '../session/desk.ts';
import { Practice } from './practice.ts';

/** @throws `not-allowed` in a real workspace, which is why nothing can move its clock. */
function practiceAt({ practice }: Desk): Practice {
  if (!practice) throw new StewardError('not-allowed');
  return practice;
}

function chosenDrill(choice: Input<'practice.start'>): Drill | null {
  if (choice.with === 'sample') return null;
  if (choice.with === 'file') return readDrill(choice.text);
  if (!DRILLS.has(choice.id)) throw new StewardError('not-found');
  return checkDrill(DRILLS.get(choice.id));
}

function start(desk: Desk, drill: Drill | null): Promise<void> {
  return desk.setPractice((changed) => Practice.start(desk.platform, drill, changed));
}

export const practiceHandlers = handlersFor<Desk>()({
  'practice.enter': (desk) => start(desk, null),
  'practice.leave': (desk) => desk.setPractice(null),
  'practice.get': (desk) => practiceAt(desk).view(),
  'practice.start'(desk, choice) {
    practiceAt(desk);
    return start(desk, chosenDrill(choice));
  },
  'practice.next': (desk) => practiceAt(desk).next(),
  'practice.skip': (desk, { by }) => practiceAt(desk).skip(by),
  'practice.act': async (desk, deed) => ({ invitation: await practiceAt(desk).act(deed) }),
});
