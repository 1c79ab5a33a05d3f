import type { ColleagueView } from '../../shared/ipc/staff-views.ts';
import { t } from '../../shared/messages/index.ts';

export const describeColleague = ({ name, elsewhere }: ColleagueView): string =>
  elsewhere === null ? name : t('colleague.elsewhere', { name, console: elsewhere });
