import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deflateRawSync } from 'node:zlib';
import * as link from '../../web/src/scenario/link.js';

const unpack = (packed) => JSON.parse(Buffer.from(link.unpackScenario(packed)));
const table = (length) => {
  const energy = Array.from({ length }, (_, k) => k / 8);
  return {
    initial: { kind: 'table', energy, occupation: energy.map((e) => Math.exp(-e / length)) },
  };
};

test('a short scenario is plain base64url, without its defaults', () => {
  const defaults = { version: 1, statistics: 'bose' };
  const packed = link.packScenario({ ...defaults, name: 'Größe ε' }, defaults);
  assert.deepEqual(JSON.parse(Buffer.from(packed, 'base64url')), { version: 1, name: 'Größe ε' });
});

test('a long scenario is deflated, and comes back the same', () => {
  const packed = link.packScenario(table(200), {});
  assert.match(packed, /^z\.[\w-]+$/);
  assert.deepEqual(unpack(packed), table(200));
});

test('a scenario beyond the limits gets no link', () => {
  assert.equal(link.packScenario(table(10_000), {}), null);
  assert.equal(link.packScenario(table(100_000), {}), null);
});

test('ordinary base64 is read too', () => {
  const packed = Buffer.from('{"name":"~~~???"}').toString('base64');
  assert.deepEqual(unpack(packed.replaceAll('+', ' ')), { name: '~~~???' });
});

test('damaged and oversized links are refused by name', () => {
  const whole = link.packScenario(table(200), {});
  for (const packed of ['', '!!!', 'z.', whole.slice(0, whole.length / 2)]) {
    assert.throws(() => link.unpackScenario(packed), /damaged/, packed);
  }
  assert.throws(() => link.unpackScenario('A'.repeat(link.MAX_LINK_LENGTH + 4)), /longer than/);
  const blanks = deflateRawSync(Buffer.alloc(20 * link.MAX_UNPACKED_BYTES, ' '));
  assert.throws(() => link.unpackScenario(`z.${blanks.toString('base64url')}`), /unpacks to more/);
});

test('an unknown view setting takes its default and spoils no other', () => {
  const view = link.readView(new URLSearchParams('scale=sideways&quantity=occupation&old=1'));
  assert.deepEqual(link.viewEntries(view), [['quantity', 'occupation']]);
});
