// Letters that Unicode does not take apart, as someone without them on their keyboard types them.
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  ς: 'σ',
};

/** The words of a text without case or accents. Both the index and the query go through it. */
export function wordsOf(text: string): string[] {
  const folded = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]/gu, (letter) => PLAIN[letter] ?? letter);
  return folded.match(/[\p{L}\p{N}\p{So}]+/gu) ?? [];
}
