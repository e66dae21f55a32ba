/** One of these in a name would reverse the rest of whatever line, table or spreadsheet row shows it. */
export function withoutDirections(name: string): string {
  return name.replace(/\p{Bidi_Control}/gu, '');
}

/** Letters whose accent Unicode does not set apart, as those who cannot type them spell them. */
const PLAIN_LETTERS: Record<string, string> = { ø: 'o', ł: 'l', đ: 'd', ħ: 'h', æ: 'ae', œ: 'oe', ς: 'σ', '’': "'" };
/** In Indic scripts and in Thai a mark is a vowel, and in Japanese it makes another syllable, so those stay. */
const ACCENTS = /(?<=[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Arab}\p{sc=Hebr}])\p{M}+/gu;

/** The one rule by which names, student numbers, logins and addresses match: in any letter case, with or without accents. */
export function folded(text: string): string {
  if (/^[!-~]*$/.test(text)) return text.toLowerCase();
  // By way of capitals, ß is ss and a dotless ı is i.
  const small = text.normalize('NFKD').toLowerCase().toUpperCase().toLowerCase();
  return small
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(ACCENTS, '')
    .replace(/[øłđħæœς’]/g, (letter) => PLAIN_LETTERS[letter])
    .replace(/\s+/g, ' ')
    .trim();
}
