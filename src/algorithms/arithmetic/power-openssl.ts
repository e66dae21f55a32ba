// Node exposes no modular power, but two of its public-key operations are exactly that, on OpenSSL's Montgomery code.
import { constants, createPrivateKey, createPublicKey, publicEncrypt } from 'node:crypto';
import { bitLength } from './integers.js';

type Power = (residue: bigint) => bigint;

const SMALLEST_MODULUS = 1n << 120n;
const SMALLEST_EXPONENT = 1n << 64n;
const RSA_MAX_BITS = 3072;
const DH_KEY_AGREEMENT = Buffer.from('06092a864886f70d010301', 'hex');
const DER = { integer: 0x02, octets: 0x04, sequence: 0x30 };

/** A fast a ↦ a^exponent mod n, if that would pay. The map gives undefined for whatever OpenSSL refuses. */
export function opensslPower(exponent: bigint, n: bigint): ((residue: bigint) => bigint | undefined) | undefined {
  if (n < SMALLEST_MODULUS || n % 2n === 0n || exponent < SMALLEST_EXPONENT || exponent >= n) return undefined;
  let power: Power | undefined;
  return (residue) => {
    try {
      power ??= bitLength(n) <= RSA_MAX_BITS ? rsaPower(exponent, n) : diffieHellmanPower(exponent, n);
      return residue < 2n ? residue : power(residue);
    } catch {
      return undefined;
    }
  };
}

/** Unpadded RSA encryption with the public key (n, e) is a^e mod n. */
function rsaPower(exponent: bigint, n: bigint): Power {
  const modulus = toBytes(n);
  const jwk = { kty: 'RSA', n: modulus.toString('base64url'), e: toBytes(exponent).toString('base64url') };
  const key = { key: createPublicKey({ key: jwk, format: 'jwk' }), padding: constants.RSA_NO_PADDING };
  return (a) => fromBytes(publicEncrypt(key, toBytes(a, modulus.length)));
}

/** The public half of the Diffie–Hellman key (p = n, g = a, x = e) is a^e mod n. */
function diffieHellmanPower(exponent: bigint, n: bigint): Power {
  return (a) => {
    const algorithm = der(DER.sequence, DH_KEY_AGREEMENT, der(DER.sequence, derInteger(n), derInteger(a)));
    const key = der(DER.sequence, derInteger(0n), algorithm, der(DER.octets, derInteger(exponent)));
    const privateKey = createPrivateKey({ key, format: 'der', type: 'pkcs8' });
    const publicKey = createPublicKey(privateKey).export({ format: 'der', type: 'spki' });
    // SEQUENCE { algorithm, BIT STRING { a byte of padding, INTEGER } }
    const bitString = derRead(derRead(derRead(publicKey).content).rest).content;
    return fromBytes(derRead(bitString.subarray(1)).content);
  };
}

function toBytes(value: bigint, length = 0): Buffer {
  const hex = value.toString(16);
  return Buffer.from(hex.padStart(Math.max(2 * length, hex.length + (hex.length % 2)), '0'), 'hex');
}

function fromBytes(bytes: Buffer): bigint {
  return BigInt(`0x${bytes.toString('hex')}`);
}

function der(tag: number, ...parts: Buffer[]): Buffer {
  const content = Buffer.concat(parts);
  const length = toBytes(BigInt(content.length));
  const header = content.length < 0x80 ? [tag] : [tag, 0x80 | length.length];
  return Buffer.concat([Buffer.from(header), length, content]);
}

function derInteger(value: bigint): Buffer {
  return der(DER.integer, toBytes(value, (bitLength(value) >> 3) + 1));
}

function derRead(bytes: Buffer): { content: Buffer; rest: Buffer } {
  const lengthBytes = bytes[1] < 0x80 ? 0 : bytes[1] & 0x7f;
  const start = 2 + lengthBytes;
  const end = start + (lengthBytes ? bytes.readUIntBE(2, lengthBytes) : bytes[1]);
  return { content: bytes.subarray(start, end), rest: bytes.subarray(end) };
}
