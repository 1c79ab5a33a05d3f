import { es } from './es/index.ts';
import type { Catalogue } from './index.ts';

export const catalogue: Catalogue = es;
