/** By extension, how a file of that type begins. */
const SIGNATURES = {
  pdf: /^[\s\S]{0,8}%PDF-/,
  jpg: /^\xFF\xD8\xFF/,
  png: /^\x89PNG/,
  gif: /^GIF8[79]a/,
  webp: /^RIFF[\s\S]{4}WEBP/,
  avif: /^[\s\S]{4}ftyp(?:avif|mif1(?:[\s\S]{4}){1,4}avif)/,
  heic: /^[\s\S]{4}ftyp(?:hei[cxms]|hev[cx]|m[is]f1)/,
};

export type FileType = keyof typeof SIGNATURES;

/** How much of a file `typeOf` needs. */
export const SIGNATURE_BYTES = 32;

/** What a PDF or an image is, whatever its name says. */
export function typeOf(bytes: Uint8Array): FileType | undefined {
  const start = Buffer.from(bytes.subarray(0, SIGNATURE_BYTES)).toString('latin1');
  return (Object.keys(SIGNATURES) as FileType[]).find((type) => SIGNATURES[type].test(start));
}
