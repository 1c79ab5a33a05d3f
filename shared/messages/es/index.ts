import { administration } from './administration.ts';
import { auditActions } from './audit-actions.ts';
import { auditScreen } from './audit-screen.ts';
import { careDoor } from './care-door.ts';
import { careEditor } from './care-editor.ts';
import { carePortal } from './care-portal.ts';
import { careTablet } from './care-tablet.ts';
import { cases } from './case.ts';
import { daily } from './daily.ts';
import { errors } from './errors.ts';
import { family } from './family.ts';
import { frame } from './frame.ts';
import { general } from './general.ts';
import { importing } from './importing.ts';
import { issuer } from './issuer.ts';
import { menu } from './menu.ts';
import { organisation } from './organisation.ts';
import { people } from './people.ts';
import { groups } from './groups.ts';
import { phone } from './phone.ts';
import { practice } from './practice.ts';
import { recovery } from './recovery.ts';
import { roster } from './roster.ts';
import { setup } from './setup.ts';
import { staff } from './staff.ts';
import { today } from './today.ts';

export const es = {
  ...general,
  ...errors,
  ...auditActions,
  ...frame,
  ...menu,
  ...setup,
  ...staff,
  ...today,
  ...daily,
  ...administration,
  ...issuer,
  ...people,
  ...cases,
  ...recovery,
  ...roster,
  ...organisation,
  ...auditScreen,
  ...practice,
  ...careDoor,
  ...carePortal,
  ...careEditor,
  ...careTablet,
  ...importing,
  ...family,
  ...phone,
  ...groups,
};
