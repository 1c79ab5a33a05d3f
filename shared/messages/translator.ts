import { IntlMessageFormat } from 'intl-messageformat';

export type Values = Readonly<Record<string, string | number | boolean>>;

type Before<Text extends string, Mark extends string> = Text extends `${infer Head}${Mark}${string}`
  ? Head
  : Text;

/** Tells `{count, plural, …}` and `{name}` from the branches inside them, which are phrases. */
type NameIn<Text extends string> = Text extends '' | `${string}${' ' | '#' | '{'}${string}`
  ? never
  : Text extends Uncapitalize<Text>
    ? Text
    : never;

/** The placeholders of an ICU message, so that leaving one out is a compile error. */
export type Placeholders<Message extends string> = Message extends `${string}{${infer Rest}`
  ? NameIn<Before<Before<Rest, '}'>, ','>> | Placeholders<Rest>
  : never;

export type ValuesFor<Message extends string> = [Placeholders<Message>] extends [never]
  ? [values?: Values]
  : [values: Values & Record<Placeholders<Message>, Values[string]>];

/** Values are inserted as they are and never parsed, so a name such as `<b>{x}</b>` stays text. */
export function createTranslator<Key extends string>(
  locale: string,
  catalogue: Readonly<Record<Key, string>>,
): (key: Key, values?: Values) => string {
  const compiled = new Map<Key, IntlMessageFormat>();
  return (key, values) => {
    // Most have nothing to fill in or unquote, and the first screen need not wait for the parser.
    if (!/[{']/.test(catalogue[key])) return catalogue[key];
    const message =
      compiled.get(key) ?? new IntlMessageFormat(catalogue[key], locale, undefined, { ignoreTag: true });
    compiled.set(key, message);
    const parts = message.format<never>(values);
    return Array.isArray(parts) ? parts.join('') : parts;
  };
}
