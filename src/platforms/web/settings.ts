export interface WebSettings {
  /** With 0, the system chooses. */
  port: number;
  host: string;
  /** Where browsers reach it, with no slash at the end. By default, where it listens. */
  publicUrl?: string;
}

export const LOOPBACK = '127.0.0.1';

export function addressOf({ port, host, publicUrl }: WebSettings): string {
  const name = ['0.0.0.0', '::'].includes(host) ? LOOPBACK : host;
  return publicUrl ?? `http://${name.includes(':') ? `[${name}]` : name}:${port}`;
}
