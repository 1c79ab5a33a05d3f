/** A drill in which an event group votes on its last member. */
import { z } from 'zod';
import { MAX_ADMINS } from '../groups/charter.ts';
import { drillWith } from './reading.ts';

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
  return drillWith('group', groupDrillSchema, text);
}
