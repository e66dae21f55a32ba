/** A pattern for `alsoWritten`: the values that `before` matches, and then "mod n" or "(mod n)". */
export function modulo(before: RegExp): RegExp {
  return new RegExp(String.raw`^${before.source},? \(?mod(?:ulo)? ?(?<n>[^()]+)\)?$`, 'i');
}
