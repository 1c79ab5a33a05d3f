import type { IssuerKey } from '../../../shared/issuer/key-file.ts';
import type { Setting } from '../../core/vault/settings.ts';

export const ISSUER_KEY: Setting<IssuerKey | null> = { name: 'issuerKey', initially: null };
