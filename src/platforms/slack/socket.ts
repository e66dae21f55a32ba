import { SocketModeReceiver } from '@slack/bolt';
import type { WebClientOptions } from '@slack/web-api';
import { clientOptions } from './client.js';
import { codeIn, loggingFetch } from './fetch.js';
import { quietLogger as logger } from './logger.js';
import { BAD_APP_TOKEN, isBadToken, type SlackSettings } from './settings.js';

export interface Socket {
  receiver: SocketModeReceiver;
  /** Gives the reason if Slack ever refuses the app token. */
  lost: Promise<string>;
  close(): Promise<void>;
}

/** Socket Mode has client options of its own, because it keeps retrying where a reply should give up. */
export function openSocket(appToken: string, settings: SlackSettings): Socket {
  const options: WebClientOptions = {
    ...clientOptions(settings),
    retryConfig: { forever: true, minTimeout: 500, maxTimeout: 30_000 },
  };
  let isClosed = false;
  // The library reports no refusal of a reconnection, and retries a missing scope for ever, so its calls are watched.
  const lost = new Promise<string>((resolve) => {
    options.fetch = async (url, init) => {
      // Nor does closing end its retries after an outage. A call that is never answered does.
      if (isClosed) return new Promise(() => {});
      const response = await loggingFetch(url, init);
      if (isBadToken({ data: { error: codeIn(await response.clone().text()) } })) resolve(BAD_APP_TOKEN);
      return response;
    };
  });
  const receiver = new SocketModeReceiver({ appToken, logger, installerOptions: { clientOptions: options } });
  const close = (): Promise<void> => {
    isClosed = true;
    // Bolt's own stop does not wait for the last acknowledgements to leave.
    return receiver.client.disconnect();
  };
  return { receiver, lost, close };
}
