// Malformed input that is close enough to the real thing to get past the first check.
import * as fc from 'fast-check';

const ODD = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom('\0', '\ud800', '', -1, 0.5, 2 ** 53, 1e308, 'x'.repeat(5000), null, []),
);

function replaced(value, [step, ...rest], odd) {
  if (value === null || typeof value !== 'object' || step === undefined) return odd;
  const keys = [...Object.keys(value), ...(Array.isArray(value) ? [] : ['__proto__'])];
  const key = keys[step % keys.length] ?? 0;
  const inner = replaced(Object.hasOwn(value, key) ? value[key] : null, rest, odd);
  return Array.isArray(value) ? Object.assign([...value], { [key]: inner }) : { ...value, [key]: inner };
}

/** The sample with one part, at any depth, replaced. */
export const damaged = (sample) =>
  fc
    .tuple(fc.array(fc.nat(), { minLength: 1, maxLength: 5 }), ODD)
    .map(([path, odd]) => replaced(sample, path, odd));

/** The text with a stretch cut out, and something else put in. */
export const garbled = (text) =>
  fc
    .tuple(fc.nat(text.length), fc.nat(12), fc.string({ unit: 'binary', maxLength: 6 }))
    .map(([at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut));
