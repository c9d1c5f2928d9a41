const UTF16_MARKS: Record<string, (text: string) => Buffer> = {
  fffe: (text) => Buffer.from(text, 'utf16le'),
  feff: (text) => Buffer.from(text, 'utf16le').swap16(),
};

/** Appends the script tag that starts a party through `site`. At the end, it cannot change how the page is parsed. */
export function withHostTag(page: Buffer, site: string): Buffer {
  const encode = UTF16_MARKS[page.subarray(0, 2).toString('hex')] ?? Buffer.from;
  return Buffer.concat([page, encode(`\n<script src="${site}/host.js" data-start></script>\n`)]);
}
