/** The shape of a patch over any table of settings. The working settings and each signed version have their own. */
import { z } from 'zod';
import { itemIdSchema } from './signed/v1/values.ts';

export const MAX_CHANGES = 500;

type Table = Record<string, z.ZodType>;

export type SingleChangeOf<Singles extends Table> = {
  [S in keyof Singles]: { setting: S; from: z.infer<Singles[S]>; to: z.infer<Singles[S]> };
}[keyof Singles];

/** Null where the item does not exist. */
export type ItemChangeOf<Collections extends Table> = {
  [C in keyof Collections]: {
    setting: C;
    id: string;
    from: z.infer<Collections[C]> | null;
    to: z.infer<Collections[C]> | null;
  };
}[keyof Collections];

export const placeOf = ({ setting, id }: { setting: string; id?: string }): string =>
  id === undefined ? setting : `${setting} ${id}`;

type PatchOf<Singles extends Table, Collections extends Table> = z.ZodArray<
  z.ZodType<SingleChangeOf<Singles> | ItemChangeOf<Collections>>
>;

export function patchSchemaOf<Singles extends Table, Collections extends Table>(
  singles: Singles,
  collections: Collections,
): PatchOf<Singles, Collections> {
  const changes = [
    ...Object.entries(singles).map(([name, value]) =>
      z.strictObject({ setting: z.literal(name), from: value, to: value }),
    ),
    ...Object.entries(collections).map(([name, item]) =>
      z.strictObject({
        setting: z.literal(name),
        id: itemIdSchema,
        from: item.nullable(),
        to: item.nullable(),
      }),
    ),
  ];
  type ChangeSchema = (typeof changes)[number];
  const patch = z
    .array(z.discriminatedUnion('setting', changes as [ChangeSchema, ...ChangeSchema[]]))
    .max(MAX_CHANGES)
    .refine((list) => new Set(list.map(placeOf)).size === list.length);
  // The compiler cannot follow the two tables through `Object.entries`.
  return patch as unknown as PatchOf<Singles, Collections>;
}
