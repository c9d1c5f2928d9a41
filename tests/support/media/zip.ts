// Writes ZIP archives by the format's own description, so that a test can also write what a library would refuse to.
import { crc32, deflateRawSync } from 'node:zlib';

export interface ZipEntry {
  /** Bytes are written as they are, with no mark that they are UTF-8. */
  name: string | Uint8Array;
  content?: string | Uint8Array;
  method?: number;
  isEncrypted?: boolean;
  isLink?: boolean;
  /** What the archive says, in place of the truth. */
  statedSize?: number;
  statedCrc?: number;
}

/** Little-endian numbers, each given after its width in bytes. */
function numbers(...pairs: number[]): Buffer {
  const parts = [];
  for (let at = 0; at < pairs.length; at += 2) {
    const wide = Buffer.alloc(8);
    wide.writeBigUInt64LE(BigInt(pairs[at + 1]));
    parts.push(wide.subarray(0, pairs[at]));
  }
  return Buffer.concat(parts);
}

const SEE_ZIP64 = 0xffffffff;

export function zipOf(
  given: ZipEntry[] | Record<string, string | Uint8Array>,
  { zip64 = false } = {},
): Buffer {
  const entries = Array.isArray(given)
    ? given
    : Object.entries(given).map(([name, content]): ZipEntry => ({ name, content }));
  const [bodies, directory]: Buffer[][] = [[], []];
  let offset = 0;
  for (const { name, content = '', method = 8, isEncrypted, isLink, statedSize, statedCrc } of entries) {
    const [rawName, bytes] = [Buffer.from(name), Buffer.from(content)];
    const data = method === 0 || bytes.length === 0 ? bytes : deflateRawSync(bytes);
    const size = statedSize ?? bytes.length;
    const extra = zip64 ? numbers(2, 1, 2, 16, 8, size, 8, data.length) : Buffer.alloc(0);
    const flags = (typeof name === 'string' ? 0x800 : 0) | (isEncrypted ? 1 : 0);
    const header = Buffer.concat([
      numbers(
        2,
        45,
        2,
        flags,
        2,
        bytes.length > 0 ? method : 0,
        2,
        0,
        2,
        0x5821,
        4,
        statedCrc ?? crc32(bytes),
      ),
      numbers(
        4,
        zip64 ? SEE_ZIP64 : data.length,
        4,
        zip64 ? SEE_ZIP64 : size,
        2,
        rawName.length,
        2,
        extra.length,
      ),
    ]);
    const body = Buffer.concat([numbers(4, 0x04034b50), header, rawName, extra, data]);
    const attributes = numbers(2, 0, 2, 0, 2, 0, 2, 0, 2, isLink ? 0o120777 : 0o100644, 4, offset);
    directory.push(Buffer.concat([numbers(4, 0x02014b50, 2, 0x32d), header, attributes, rawName, extra]));
    bodies.push(body);
    offset += body.length;
  }
  const [count, length] = [entries.length, directory.reduce((sum, record) => sum + record.length, 0)];
  const end64 = Buffer.concat([
    numbers(4, 0x06064b50, 8, 44, 2, 45, 2, 45, 8, 0, 8, count, 8, count, 8, length, 8, offset),
    numbers(4, 0x07064b50, 4, 0, 8, offset + length, 4, 1),
  ]);
  const end = numbers(
    4,
    0x06054b50,
    4,
    0,
    2,
    count,
    2,
    count,
    4,
    length,
    4,
    zip64 ? SEE_ZIP64 : offset,
    2,
    0,
  );
  return Buffer.concat([...bodies, ...directory, ...(zip64 ? [end64] : []), end]);
}
