import { t } from '../../shared/messages/index.ts';
import type { ColleagueView } from '../../shared/staff/views.ts';

export const describeColleague = ({ name, elsewhere }: ColleagueView): string =>
  elsewhere === null ? name : t('colleague.elsewhere', { name, console: elsewhere });
