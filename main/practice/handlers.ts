import { DRILLS } from '../../shared/drill/library.ts';
import { checkDrill, readDrill, type Drill } from '../../shared/drill/schema.ts';
import { StewardError } from '../../shared/errors.ts';
import type { Input } from '../../shared/ipc/contract.ts';
import { handlersFor } from '../ipc/routes.ts';
import type { ConsoleSession } from '../session/desk.ts';
import { StaffStation } from '../staff/station.ts';
import { CarePractice } from './care-practice.ts';
import { Practice } from './practice.ts';

/** These three throw `not-allowed` in a real workspace, which is why nothing can move its clock. */
function practiceAt({ practice }: ConsoleSession): Practice | CarePractice {
  if (!practice) throw new StewardError('not-allowed');
  return practice;
}

function shelterAt({ practice }: ConsoleSession): Practice {
  if (!(practice instanceof Practice)) throw new StewardError('not-allowed');
  return practice;
}

function homeAt({ practice }: ConsoleSession): CarePractice {
  if (!(practice instanceof CarePractice)) throw new StewardError('not-allowed');
  return practice;
}

function chosenDrill(choice: Input<'practice.start'>): Drill | null {
  if (choice.with === 'sample') return null;
  if (choice.with === 'file') return readDrill(choice.text);
  if (!DRILLS.has(choice.id)) throw new StewardError('not-found');
  return checkDrill(DRILLS.get(choice.id));
}

function start(desk: ConsoleSession, drill: Drill | null): Promise<void> {
  return desk.setFront(async () => {
    const made: { station?: StaffStation } = {};
    const practice = await Practice.start(desk.platform, drill, () => desk.dataChanged(made.station));
    const station: StaffStation = new StaffStation(
      practice.workspace,
      desk.newDoor(null),
      desk.platform,
      () => desk.phaseChanged(station),
    );
    station.admit(practice.worker);
    return { station: (made.station = station), practice };
  });
}

export const practiceHandlers = handlersFor<ConsoleSession>()({
  'practice.enter': (desk) => start(desk, null),
  'practice.leave': (desk) => desk.setFront(null),
  'practice.get': (desk) => shelterAt(desk).view(),
  'practice.start'(desk, choice) {
    shelterAt(desk);
    return start(desk, chosenDrill(choice));
  },
  'practice.group': (desk) => shelterAt(desk).sampleGroup(),
  'practice.next': (desk) => shelterAt(desk).next(),
  'practice.skip': (desk, { by }) => practiceAt(desk).skip(by),
  'practice.act': async (desk, deed) => ({ invitation: await shelterAt(desk).act(deed) }),

  'practice.care.enter': (desk) =>
    desk.setFront(async () => {
      const practice = await CarePractice.start(desk.platform, desk);
      return { station: practice.station, practice };
    }),
  'practice.care.get': (desk) => homeAt(desk).view(),
  'practice.care.press': (desk, press) => homeAt(desk).press(press),
});
