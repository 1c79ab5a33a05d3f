import { DRILLS } from '../../../shared/drill/library.ts';
import { checkDrill, readDrill, type Drill } from '../../../shared/drill/schema.ts';
import { StewardError } from '../../../shared/errors.ts';
import type { Input } from '../../../shared/ipc/contract.ts';
import { handlersFor } from '../../core/actions/handlers.ts';
import type { ConsoleSession, PracticeRun } from '../../core/session.ts';
import { CarePractice } from './care-practice.ts';
import { Practice } from './practice.ts';
import type { PracticeSession } from './services.ts';

/** These three throw `not-allowed` in a real workspace, which is why nothing can move its clock. */
function practiceAt({ practice }: ConsoleSession): PracticeRun {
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

function start(session: PracticeSession, drill: Drill | null): Promise<void> {
  return session.setFront(async () => {
    const practice = await Practice.start(session, drill);
    return { station: practice.station, practice };
  });
}

export const practiceHandlers = handlersFor<PracticeSession>()({
  'practice.enter': (session) => start(session, null),
  'practice.leave': (session) => session.setFront(null),
  'practice.get': (session) => shelterAt(session).view(),
  'practice.start'(session, choice) {
    shelterAt(session);
    return start(session, chosenDrill(choice));
  },
  'practice.group': (session) => shelterAt(session).sampleGroup(),
  'practice.next': (session) => shelterAt(session).next(),
  'practice.skip': (session, { by }) => practiceAt(session).skip(by),
  'practice.act': async (session, deed) => ({ invitation: await shelterAt(session).act(deed) }),

  'practice.care.enter': (session) =>
    session.setFront(async () => {
      const practice = await CarePractice.start(session);
      return { station: practice.station, practice };
    }),
  'practice.care.get': (session) => homeAt(session).view(),
  'practice.care.press': (session, press) => homeAt(session).press(press),
});
