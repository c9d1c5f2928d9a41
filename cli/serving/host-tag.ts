const UTF16_MARKS: Record<string, (text: string) => Buffer> = {
  fffe: (text) => Buffer.from(text, 'utf16le'),
  feff: (text) => Buffer.from(text, 'utf16le').swap16(),
};

/** The page with the tag that starts a party through `site`. It goes last, where it cannot change how the rest is read. */
export function withHostTag(page: Buffer, site: string): Buffer {
  const encode = UTF16_MARKS[page.subarray(0, 2).toString('hex')] ?? Buffer.from;
  return Buffer.concat([page, encode(`\n<script src="${site}/host.js" data-start></script>\n`)]);
}
