/** Where a request came from, and so where its reply can go. A modal carries this, since Slack does not. */
export interface Origin {
  user: string;
  channel?: string;
  responseUrl?: string;
  /** What held the control that was used, if only this user can see it. The reply may take its place. */
  holder?: 'message' | 'home' | { modal: string };
}

export function isDirectMessage(channel: string): boolean {
  return channel.startsWith('D');
}
