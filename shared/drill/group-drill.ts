/** A drill in which an event group votes on its last member. */
import { z } from 'zod';
import { StewardError } from '../errors.ts';
import { MAX_ADMINS } from '../groups/charter.ts';

/** Every member is a whole client with a channel to every voter. */
const MAX_DRILL_MEMBERS = 200;

const groupDrillSchema = z
  .strictObject({
    name: z.string().max(200).optional(),
    about: z.string().optional(),
    group: z.strictObject({
      admins: z.int().min(1).max(MAX_ADMINS),
      members: z.int().min(1).max(MAX_DRILL_MEMBERS),
    }),
    steps: z
      .array(
        z.strictObject({
          by: z.int().min(0),
          do: z.literal('unmask'),
          expect: z.strictObject({ unmasked: z.boolean().optional() }).optional(),
        }),
      )
      .max(1000),
  })
  .refine(({ group }) => group.admins <= group.members, {
    path: ['group'],
    error: 'There are more admins than members',
  })
  .refine(({ group, steps }) => steps.every(({ by }) => by < group.members), {
    path: ['steps'],
    error: 'A step is by someone who is not a member',
  });
export type GroupDrill = z.infer<typeof groupDrillSchema>;

/** Null for any other text. @throws `drill-unreadable`. */
export function readGroupDrill(text: string): GroupDrill | null {
  let value: unknown;
  try {
    value = JSON.parse(text.trim());
  } catch {
    return null;
  }
  if (typeof value !== 'object' || value === null || !('group' in value)) return null;
  const { data, error } = groupDrillSchema.safeParse(value);
  if (data) return data;
  const [{ path, message } = { path: [], message: '' }] = error.issues;
  throw new StewardError('drill-unreadable', { reason: `${path.join('.') || 'The file'}: ${message}.` });
}
