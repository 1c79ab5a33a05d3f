/** A name without what people vary when they type one. Nobody is kept from an urgent vote by an accent or a capital. */
export function plainName(name: string): string {
  return name
    .replace(/['‘’ʼ´`]/gu, '')
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}\s]/gu, '')
    .toLowerCase();
}
