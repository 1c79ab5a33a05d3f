import type { z } from 'zod';
import { StewardError } from '../errors.ts';

export const unreadable = (path: readonly PropertyKey[], message: string): StewardError =>
  new StewardError('drill-unreadable', { reason: `${path.join('.') || 'The file'}: ${message}.` });

/** A drill of the kind that has this field. Null for any other text. @throws `drill-unreadable`. */
export function drillWith<T>(field: string, schema: z.ZodType<T>, text: string): T | null {
  let value: unknown;
  try {
    value = JSON.parse(text.trim());
  } catch {
    return null;
  }
  if (typeof value !== 'object' || value === null || !(field in value)) return null;
  const { data, error } = schema.safeParse(value);
  if (data) return data;
  const [{ path, message } = { path: [], message: '' }] = error?.issues ?? [];
  throw unreadable(path, message);
}
