import { handlersFor } from '../../core/actions/handlers.ts';
import { saveDoses } from '../care/dose-handlers.ts';
import type { Visit } from './handlers.ts';

export const familyDoseHandlers = handlersFor<Visit>()({
  'family.doses.get': ({ family }, { log, period }) => family.doses(log).view(period),
  'family.doses.export': ({ family, platform }, { log, period }) =>
    saveDoses(platform, family.doses(log), period),
});
