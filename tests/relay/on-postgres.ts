import { inject } from 'vitest';
import { chosen } from '../stores.ts';

chosen.postgres = inject('postgres');
