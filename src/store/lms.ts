/** How an LMS knows the bot. Hosted sites share an issuer, so the first three name it only together. */
export interface Registration {
  issuer: string;
  client: string;
  deployment: string;
  /** Where a browser signs in, where the bot asks for a token, and where the LMS keeps its public keys. */
  auth: string;
  token: string;
  keys: string;
}

/** One course of an LMS, with the address of each service that is turned on. */
export interface LmsCourse {
  id: string;
  title: string;
  members?: string;
  columns?: string;
}
