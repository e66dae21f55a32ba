import { randomBytes } from 'node:crypto';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { LIMITS } from '../../src/limits.js';
import { isZip, pathWithin, readZip, writeZip } from '../../src/notation/zip.js';

const zipOf = (...names: string[]) => zipSync(Object.fromEntries(names.map((name) => [name, Buffer.from(name)])));

test('what is written is read back', () => {
  const files = new Map([
    ['hw.yaml', new Uint8Array([1, 2])],
    ['figures/größe.png', new Uint8Array([3])],
  ]);
  expect(isZip(writeZip(files))).toBe(true);
  expect(isZip(Buffer.from('PKU homework'))).toBe(false);
  expect(readZip(writeZip(files))).toEqual(files);
});

test('a wrapping folder and clutter are left out', () => {
  const zip = zipOf('hw/1/main.tex', 'hw\\1\\fig\\a.png', '__MACOSX/hw/._main.tex', 'hw/.DS_Store');
  expect([...readZip(zip).keys()]).toEqual(['main.tex', 'fig/a.png']);
});

test.each(['../a.tex', 'a/../../b', '/a.tex', 'C:\\a.tex', '..\\a'])('%s leads out', (name) => {
  expect(() => readZip(zipOf('main.tex', name))).toThrow('leads out of the zip');
});

test('a path is followed from a folder', () => {
  expect(pathWithin('../fig/./a.png', 'tex')).toBe('fig/a.png');
  expect(pathWithin('../../a.png', 'tex')).toBeUndefined();
});

test('two names for one path are refused', () => {
  expect(() => readZip(zipOf('a.tex', './a.tex'))).toThrow('twice');
});

test('count and declared size are limited', () => {
  expect(() => readZip(zipOf(...Array.from({ length: LIMITS.zipEntries + 1 }, (_, i) => `f${i}`)))).toThrow('files');
  const zip = Buffer.from(zipSync({ a: randomBytes(200_000) }));
  zip.writeUInt32LE(LIMITS.unpackedBytes + 1, zip.lastIndexOf('PK\x01\x02') + 24);
  expect(() => readZip(zip)).toThrow('100 MiB');
});

test('a zip that is cut short is refused', () => {
  expect(() => readZip(zipOf('a.tex').subarray(0, 40))).toThrow('cannot be read');
});
