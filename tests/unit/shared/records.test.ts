import * as v from 'valibot';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { HostKey } from '../../../party/records/host-key';
import { SavedRoom } from '../../../party/records/room-store';
import { AllowedSites } from '../../../extension/records/allowed';
import { toCsv } from '../../../party/records/csv';
import { PastParty, recapOfParty } from '../../../party/records/history';
import { SiteSetting } from '../../../extension/records/site';
import { TaughtRules, parseRulesFile } from '../../../extension/records/taught';
import { Device } from '../../../remote-web/device';
import { readMemo } from '../../../shared/guest/memo';
import { readDown, readUp, writeDownNow } from '../../../shared/protocol/wire';
import { StoredRoom } from '../../../shared/room/stored';
import { codeOf, identityOf } from '../../../shared/protocol/signing';
import released from '../../fixtures/version-1.json';

// version-1.json is what users have stored and what their phones send. It is never regenerated.
describe('version 1', () => {
  test.each([
    ['key', HostKey],
    ['site', SiteSetting],
    ['allowed', AllowedSites],
    ['taught', TaughtRules],
    ['party', PastParty],
    ['device', Device],
    ['room', StoredRoom],
  ] as const)('a stored %s opens whole', (name, schema) =>
    expect(v.parse(schema, released[name])).toEqual(released[name]),
  );

  test('a room opens from its stored text', () => {
    expect(v.is(SavedRoom, { version: 1, json: JSON.stringify(released.room) })).toBe(true);
  });

  test('a key gives the same code, and messages are still understood', async () => {
    const { code, up, down } = released.wire;
    expect(codeOf(identityOf(released.key.secret).key)).toBe(code);
    for (const text of up) expect((await readUp(text, code))?.message).toEqual(JSON.parse(text.slice(131)));
    for (const text of down) expect(await readDown(text, code)).toEqual(JSON.parse(text.slice(131)));
    const { memo, round, n, pick } = JSON.parse(up[1].slice(131));
    expect(readMemo(memo, released.device.secret, round, n)).toBe(pick);
  });
});

test('no label in a CSV export can become a formula', () => {
  const labels = ['=1+1', ' +SUM(A1)', '-2', '@x', '＝1', 'a;=1', 'say "hi", twice'];
  const party = v.parse(PastParty, released.party);
  party.rounds[0].split = labels.map((label, index) => ({ pick: String(index), label, votes: 1, weight: 1 }));
  const rows = toCsv(party).split('\r\n').slice(1, -1);
  expect(rows.map((row) => /"Which\?",(.*),1,1,/.exec(row)?.[1])).toEqual([
    `"'=1+1"`,
    `"' +SUM(A1)"`,
    `"'-2"`,
    `"'@x"`,
    `"'＝1"`,
    `"a;'=1"`,
    '"say ""hi"", twice"',
  ]);
});

test.each([
  ['America/Los_Angeles', '2026-03-06T22:20:00.000-08:00'],
  ['Asia/Kolkata', '2026-03-07T11:50:00.000+05:30'],
  ['UTC', '2026-03-07T06:20:00.000Z'],
])('a CSV export gives the local time in %s', (_, time) => {
  const aheadMs = Date.parse(`${time.slice(0, 23)}Z`) - Date.parse(time);
  const zone = vi.spyOn(Date.prototype, 'getTimezoneOffset').mockReturnValue(-aheadMs / 60_000);
  onTestFinished(() => zone.mockRestore());
  const party = v.parse(PastParty, released.party);
  party.rounds[0].at = Date.UTC(2026, 2, 7, 6, 20);
  expect(toCsv(party)).toContain(`,"${time}",`);
});

test('a text that is signed at once is read like any other', async () => {
  const host = identityOf(released.key.secret);
  const farewell = { v: 1, stamp: 0, rev: 7, gone: true } as const;
  const { code } = released.wire;
  expect(await readDown(writeDownNow(host, code, farewell), code)).toEqual(farewell);
});

describe('a file of taught rules', () => {
  const json = JSON.stringify(released.taught);
  const read = (bytes: Buffer) => parseRulesFile(bytes, (selector) => !selector.includes('{'));

  test.each([
    Buffer.from(`\uFEFF${json}`),
    Buffer.from(`\uFEFF${json}`, 'utf16le'),
    Buffer.from(`\uFEFF${json}`, 'utf16le').swap16(),
  ])('opens as re-saved (%#)', (bytes) => expect(read(bytes)).toEqual(released.taught.rules));

  test.each([
    ['alert(1)', 'not JSON'],
    [json.replace('"version":1', '"version":2'), 'version is wrong'],
    [json.replace('https://', 'javascript://'), 'rules.0.origin is wrong'],
    [json.replace('#scene', '{}'), 'not a CSS selector'],
  ])('is refused with the cause (%#)', (text, cause) => expect(read(Buffer.from(text))).toContain(cause));
});

test('a past party’s recap names no guest who was removed', () => {
  const guests = [3, 2, 1].map((won) => ({ id: `${won}`, name: `Won ${won}`, colour: 0, won, voted: 3 }));
  const party = v.parse(PastParty, {
    ...released.party,
    guests: [{ ...guests[0], removed: true }, ...guests.slice(1)],
  });
  expect(recapOfParty(party).most).toMatchObject([{ name: 'Won 2' }]);
});
