// What passes between the desk's client and its server.

/** A command, with its options as they would be typed. */
export interface Call {
  command: string;
  options: Record<string, string>;
}

export type Result<Data = unknown> =
  | { ok: true; text: string; data: Data }
  /** `error` is a command's kind of refusal. With `confirm`, the text is a plan, and that call carries it out. */
  | { ok: false; text: string; error?: string; confirm?: Call };

/** Who sits at the desk. The page carries it, so that the client offers only what they may do. */
export interface Sitter {
  name: string;
  isInstructor: boolean;
}
