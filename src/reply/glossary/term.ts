export interface Term {
  /** The first is its title. Letter case, spaces and punctuation do not count. */
  names: string[];
  definition: string;
  /** A query that shows it, without its slash. */
  query: string;
}
