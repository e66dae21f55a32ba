import { FakePlatform } from './platform.js';

export const TOKEN = 'discord-secret-token';
export const APPLICATION = '1300000000000000001';
const PRIVILEGED_INTENTS = (1 << 1) | (1 << 8) | (1 << 15);

/** The gateway: logins, heartbeats, and resuming with the events that were missed. */
export abstract class DiscordGateway extends FakePlatform {
  logins = 0;
  resumes = 0;
  /** If set, a login is closed with this code. */
  refuseLoginWith = undefined;
  /** READY lists the bot's servers as unavailable. Without the Guilds intent, nothing more is said of them. */
  readonly listedServer = '1300000000000000002';
  private events = [];

  closeWith(code) {
    this.socket.close(code);
    this.socket = undefined;
  }

  protected dispatch(t, d) {
    const event = JSON.stringify({ op: 0, t, d, s: this.events.length + 1 });
    this.events.push(event);
    this.socket?.send(event);
  }

  protected override accept(socket) {
    socket.send(JSON.stringify({ op: 10, d: { heartbeat_interval: 41_250 } }));
    socket.on('message', (data) => {
      const { op, d } = JSON.parse(data);
      if (op === 1) socket.send(JSON.stringify({ op: 11 }));
      if (op === 2) this.identify(socket, d);
      if (op === 6) this.resume(socket, d);
    });
  }

  private identify(socket, { token, intents }) {
    this.logins++;
    if (intents & PRIVILEGED_INTENTS) this.breaks('a privileged intent was asked for');
    if (token !== TOKEN || this.refuseLoginWith) return socket.close(this.refuseLoginWith ?? 4004);
    this.socket = socket;
    this.events = [];
    this.dispatch('READY', {
      v: 10,
      user: { id: APPLICATION, username: 'Witness', discriminator: '0', bot: true },
      guilds: [{ id: this.listedServer, unavailable: true }],
      session_id: this.newId(),
      resume_gateway_url: this.origin.replace('http', 'ws'),
      application: { id: APPLICATION, flags: 0 },
    });
  }

  private resume(socket, { seq }) {
    this.resumes++;
    this.socket = socket;
    for (const event of this.events.slice(seq)) socket.send(event);
    this.dispatch('RESUMED', {});
  }
}
