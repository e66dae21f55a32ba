// Where the bot may call. Any instructor can type an address, and an LMS can send one, so the operator has the last word.
import { quote } from '../../../notation/text/clean.js';
import { LmsFault } from './fault.js';

/** Each is `host` or `host:port`, in lower case. One with no port allows the protocol's own port alone. */
export type Hosts = readonly string[];

const HOST_AND_PORT = /^(?:[\p{L}\p{N}._-]+|\[[\da-f:.]+\])(?::(\d+))?$/iu;
const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;

/** The value of `LMS_HOSTS`, or undefined if an entry is anything but a host and perhaps a port. */
export function readHosts(written: string): Hosts | undefined {
  const entries = written.split(/[\s,]+/).filter(Boolean);
  if (!entries.every((entry) => HOST_AND_PORT.test(entry) && URL.canParse(`https://${entry}`))) return undefined;
  return entries.map((entry) => {
    const port = HOST_AND_PORT.exec(entry)?.[1];
    return new URL(`https://${entry}`).hostname + (port ? `:${Number(port)}` : '');
  });
}

export function allowedUrl(address: string, hosts: Hosts, base?: URL): URL {
  const url = URL.canParse(address, base?.href) ? new URL(address, base) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password)
    throw new LmsFault(`${quote(address)} is not a web address, such as https://moodle.example.edu.`);
  const isSecure = url.protocol === 'https:';
  const withPort = `${url.hostname}:${url.port || (isSecure ? 443 : 80)}`;
  if (!hosts.includes(url.host) && !hosts.includes(withPort))
    throw new LmsFault(
      `I may not call ${url.host}, since it is not in LMS_HOSTS. If it is your LMS, ask whoever runs the bot to add it there.`,
    );
  if (!isSecure && !LOOPBACK.test(url.hostname))
    throw new LmsFault(`${url.host} must be reached by https, since names and grades travel there.`);
  return url;
}
