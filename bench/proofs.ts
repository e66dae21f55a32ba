import { deepStrictEqual, ok } from 'node:assert';
import { randomPrime, seededRandom } from '../src/index.js';
import { compare, peer, type Timed } from './compare.js';
import { gp } from './pari.js';
import { type Bench, withBot } from './warm-bot.js';

type Ask = Bench['ask'];
/** Another program's verdict on each certificate: 1 or 0. */
type Judge = (certificates: string[]) => Timed | undefined;

const GOAL = 3;
const random = seededRandom('proofs');

const pariJudges: Judge = (certificates) => gp(`apply(c -> iferr(primecertisvalid(c), e, 0), [${certificates}])`);
const mpuJudges: Judge = (certificates) => mpu('verify', certificates);

export async function proofs(): Promise<void> {
  await withBot(async ({ ask }) => {
    await ask({ text: `/prove ${primes(512, 1)}` });
    const middling = await proving(ask, 512, 100);
    const large = await proving(ask, 1024, 20);
    if (middling && large) {
      compare('20 requests: verify 1024 bits', await verdicts(ask, large), 'PARI/GP', pariJudges(large), GOAL);
      await checking(ask, 'PARI/GP’s ECPP', middling, pariJudges, /, \[[^[]*\[[^[]*\]\](?=\]$)/);
      await otherPariForms(ask, middling.slice(0, 20));
    }
    const fromMpu = mpu('prove', primes(320, 100).map(String))?.answer as string[] | undefined;
    if (fromMpu) await checking(ask, 'Math::Prime::Util’s', fromMpu, mpuJudges, /Type(?![\s\S]*Type)[\s\S]*/);
    else console.log('  Math::Prime::Util is missing');
  });
}

/** A request that fails ends the benchmark. Gives PARI's certificates for the same primes. */
async function proving(ask: Ask, bits: number, count: number): Promise<string[] | undefined> {
  const numbers = primes(bits, count);
  const replies = await eachTimed(numbers, (p) => ask({ text: `/prove ${p}` }));
  const theirs = gp(`apply(p -> Str(primecert(p)), [${numbers}])`);
  const timeOf = ({ ms }: Timed): Timed => ({ ms, answer: undefined });
  compare(`${count} requests: prove ${bits} bits`, timeOf(replies), 'PARI/GP', theirs && timeOf(theirs), GOAL);

  // PARI cannot read Pratt's form, which a prime gets if its p−1 happens to factor.
  const certificates: string[] = [];
  for (const data of replies.answer) {
    const byCurves = data.method === 'ecpp' ? data : await ask({ text: `/prove ${data.n} method:ecpp` });
    certificates.push(byCurves.certificate as string);
  }
  const accepted = pariJudges(certificates)?.answer;
  if (accepted) deepStrictEqual(accepted, Array(count).fill(1), 'PARI/GP rejects a certificate of ours');
  const byPari = accepted ? 'PARI/GP accepts every certificate' : 'PARI/GP is missing';
  console.log(
    `  /prove succeeds on ${count} of ${count}; the slowest takes ${Math.round(replies.slowest)} ms; ${byPari}`,
  );
  return theirs?.answer as string[] | undefined;
}

/** Each is accepted whole. A spoiling matters if the program that wrote the certificate rejects the result. */
async function checking(ask: Ask, whose: string, whole: string[], judge: Judge, lastStep: RegExp): Promise<void> {
  await expectAll(ask, whole, 1);
  const spoiled = whole.flatMap((text) => [text.replace(lastStep, ''), withOneChange(text), withOneChange(text)]);
  const theirs = judge(spoiled)?.answer as number[];
  const broken = spoiled.filter((_, i) => theirs[i] === 0);
  const eachIsBroken = whole.every((_, i) => theirs.slice(3 * i, 3 * i + 3).includes(0));
  ok(eachIsBroken, `One of ${whose} certificates survived every spoiling`);
  await expectAll(ask, broken, 0);
  await expectAll(
    ask,
    spoiled.filter((_, i) => theirs[i] === 1),
    1,
  );
  console.log(
    `  /verify accepts ${whole.length} of ${whose} certificates, and rejects all ${broken.length} spoiled copies that it rejects`,
  );
}

async function otherPariForms(ask: Ask, chains: string[]): Promise<void> {
  const primo = gp(`apply(c -> primecertexport(c, 1), [${chains}])`)?.answer as string[];
  const nMinusOne = gp(`apply(p -> Str(primecert(p, 1)), [${primes(140, 20)}])`)?.answer as string[];
  await expectAll(ask, [...primo, ...nMinusOne], 1);
  const cutShort = primo.map((text) => text.slice(0, text.lastIndexOf('[')));
  const ofAnother = nMinusOne.map((text) => text.replace(/\d+/, (n) => `${BigInt(n) + 2n}`));
  await expectAll(ask, [...cutShort, ...ofAnother], 0);
  console.log(
    `  /verify accepts ${primo.length} Primo and ${nMinusOne.length} N−1 certificates, and rejects each when spoiled`,
  );
}

/** Adds 2 to one of the numbers that follow a space, other than the version. */
function withOneChange(text: string): string {
  const { 0: digits, index } = random.pick([...text.matchAll(/(?<= )\d+(?![\d.])/g)]);
  return `${text.slice(0, index)}${BigInt(digits) + 2n}${text.slice(index + digits.length)}`;
}

async function expectAll(ask: Ask, certificates: string[], verdict: number): Promise<void> {
  const { answer } = await verdicts(ask, certificates);
  const misjudged = certificates.filter((_, i) => answer[i] !== verdict);
  deepStrictEqual(misjudged, [], `/verify should ${verdict ? 'accept' : 'reject'} ${misjudged[0]}`);
}

function verdicts(ask: Ask, certificates: string[]): Promise<Timed & { answer: number[] }> {
  return eachTimed(certificates, async (text) => Number((await ask({ text: `/verify ${text}` })).valid));
}

async function eachTimed<Input, Output>(
  inputs: Input[],
  work: (input: Input) => Promise<Output>,
): Promise<{ ms: number; slowest: number; answer: Output[] }> {
  const [times, answer]: [number[], Output[]] = [[], []];
  for (const input of inputs) {
    const start = performance.now();
    answer.push(await work(input));
    times.push(performance.now() - start);
  }
  return { ms: times.reduce((sum, time) => sum + time, 0), slowest: Math.max(...times), answer };
}

function primes(bits: number, count: number): bigint[] {
  return Array.from({ length: count }, () => randomPrime(1n << BigInt(bits - 1), 1n << BigInt(bits), random));
}

function mpu(task: 'prove' | 'verify', inputs: string[]): Timed | undefined {
  return peer('perl', ['bench/peers/certificates.pl', task], JSON.stringify(inputs));
}
