import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { codeFromLink, formatCode, isCode, joinLink, parseCode } from '../../../shared/protocol/code';
import { parseSite } from '../../../shared/transport/config';
import { isSafePicture, tidy } from '../../../shared/text/tidy';

const codes = fc.stringMatching(/^\d{12}$/);

describe('the code field', () => {
  test.each([
    '123456789012',
    '1234-5678-9012',
    ' 1234 5678\u00a09012\n',
    '1234–5678—9012',
    '１２３４－５６７８－９０１２',
    '\u200f١٢٣٤-٥٦٧٨-٩٠١٢',
    '۱۲۳۴ ۵۶۷۸ ۹۰۱۲',
    'http://192.0.2.7:8420/remote/1234-5678-9012',
    'Join: https://party.example/remote/1234-5678-9012?from=chat',
  ])('takes %j', (typed) => expect(parseCode(typed)).toBe('123456789012'));

  test.each(['', '1234-5678-901', '1234-5678-90123', '1234-5678-901x', 'http://192.168.100.200/'])(
    'refuses %j',
    (typed) => expect(parseCode(typed)).toBeUndefined(),
  );

  test('reads any code in any script with any separators', () => {
    const zeros = fc.constantFrom(0x30, 0xff10, 0x660, 0x6f0);
    const gaps = fc.array(fc.constantFrom('', ' ', '-', '‑', '\u3000'), { minLength: 12, maxLength: 12 });
    fc.assert(
      fc.property(codes, zeros, gaps, (code, zero, gap) => {
        const typed = [...code]
          .map((digit, index) => String.fromCodePoint(zero + Number(digit)) + gap[index])
          .join('');
        expect(parseCode(typed)).toBe(code);
      }),
    );
  });

  test('gives a code or nothing for any text', () => {
    fc.assert(
      fc.property(
        fc.string({ unit: 'binary' }),
        (typed) => void expect(isCode(parseCode(typed) ?? '0'.repeat(12))).toBe(true),
      ),
    );
  });
});

describe('a scanned code', () => {
  test('gives back the code of any join link', () => {
    fc.assert(
      fc.property(
        codes,
        (code) => void expect(codeFromLink(joinLink('http://party.test:1', code))).toBe(code),
      ),
    );
    expect(formatCode('000011112222')).toBe('0000-1111-2222');
  });

  test.each([
    '123456789012',
    'javascript:/remote/1234-5678-9012',
    'https://a.example/x/remote/1234-5678-9012',
    'WIFI:S:home;;',
  ])('is not a join link: %s', (text) => expect(codeFromLink(text)).toBeUndefined());
});

test.each([
  ['localhost:8420/', 'http://localhost:8420'],
  [' Party.Example.org/play ', 'https://party.example.org'],
  ['http://192.0.2.1:80', 'http://192.0.2.1'],
  ['javascript:alert(1)', undefined],
  ['ftp://example.org', undefined],
  ['not an address', undefined],
])('the site address %j means %s', (typed, site) => expect(parseSite(typed)).toBe(site));

test('tidy text keeps emoji whole and drops direction overrides', () => {
  expect(tidy(' a\n\tb\u202e\u0000 ', 10)).toBe('a b');
  expect(tidy('ab👩‍👩‍👧‍👦cd', 8)).toBe('ab…');
  fc.assert(
    fc.property(
      fc.string({ unit: 'grapheme' }),
      (text) => void expect(tidy(text, 5).length).toBeLessThanOrEqual(5),
    ),
  );
});

test('pictures are limited to safe schemes', () => {
  const unsafe = [
    'javascript:alert(1)',
    'file:///a.png',
    'data:text/html,x',
    'data:image/svg+xml;base64,AAAA',
    'blob:x',
    '//a/b',
  ];
  expect(unsafe.filter(isSafePicture)).toEqual([]);
  expect(['https://a.example/b.png', 'data:image/webp;base64,AAAA'].every(isSafePicture)).toBe(true);
});
