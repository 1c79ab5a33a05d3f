import { auditActions } from './audit-actions.ts';
import { cases } from './case.ts';
import { errors } from './errors.ts';
import { general } from './general.ts';
import { groups } from './groups.ts';
import { phone } from './phone.ts';
import { recovery } from './recovery.ts';
import { roster } from './roster.ts';

export const es = {
  ...general,
  ...errors,
  ...auditActions,
  ...cases,
  ...recovery,
  ...roster,
  ...phone,
  ...groups,
  'error.relay-unreachable': 'No hay conexión. Inténtelo de nuevo en un momento.',
  'crash.body': 'Puede que necesite conexión. Inténtelo de nuevo, o vuelva a abrir esta página.',
  'error.internal': 'Algo falló. Inténtelo de nuevo.',
  'error.not-allowed': 'Eso no se puede hacer ahora.',
  'error.clock-differs': 'Tardó demasiado, y no se envió. Inténtelo de nuevo.',
  'error.disk-full': 'Este teléfono no tiene espacio. Libere un poco e inténtelo de nuevo.',
  'error.weak-pin': 'Use de 4 a 6 dígitos que no sean todos iguales ni consecutivos.',
  'error.wrong-pin': 'Inténtelo de nuevo.',
  'error.already-member': 'Usted ya está en este círculo, o es el suyo.',
  'error.invitation-other-relay':
    'Esto es para una página de Círculo en otra dirección. Abra allí el enlace de esa persona.',
};
