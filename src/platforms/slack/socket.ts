import { SocketModeReceiver } from '@slack/bolt';
import type { WebClientOptions } from '@slack/web-api';
import { quietLogger as logger } from './logger.js';
import { BAD_APP_TOKEN, clientOptions, isBadToken, type SlackSettings } from './settings.js';

export interface Socket {
  receiver: SocketModeReceiver;
  /** Gives the reason if Slack ever refuses the app token. */
  lost: Promise<string>;
}

/** Socket Mode has client options of its own, because it keeps retrying where a reply should give up. */
export function openSocket(appToken: string, settings: SlackSettings): Socket {
  const options: WebClientOptions = {
    ...clientOptions(settings),
    retryConfig: { forever: true, minTimeout: 500, maxTimeout: 30_000 },
  };
  // The library reports no refusal of a reconnection, and retries a missing scope for ever, so its calls are watched.
  const lost = new Promise<string>((resolve) => {
    options.fetch = async (url, init) => {
      const response = await fetch(url, init as RequestInit);
      const data = await response
        .clone()
        .json()
        .catch(() => undefined);
      if (isBadToken({ data })) resolve(BAD_APP_TOKEN);
      return response;
    };
  });
  return { receiver: new SocketModeReceiver({ appToken, logger, installerOptions: { clientOptions: options } }), lost };
}
