import { Zip, ZipDeflate } from 'fflate';

export interface ZipMember {
  name: string;
  content: Buffer;
  executable: boolean;
}

const UNIX = 3;

/** Claude Code does not load an archive that unpacks to more than this many times its size. */
const MAX_RATIO = 50;

function zipAt(level: 0 | 9, members: readonly ZipMember[]): Buffer {
  const chunks: Uint8Array[] = [];
  const archive = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const { name, content, executable } of members) {
    const file = new ZipDeflate(name, { level });
    // A zip records wall-clock time, so a local date gives the same bytes in every time zone.
    file.mtime = new Date(2000, 0, 1, 12);
    file.os = UNIX;
    file.attrs = (executable ? 0o100755 : 0o100644) << 16;
    archive.add(file);
    file.push(content, true);
  }
  archive.end();
  return Buffer.concat(chunks);
}

/** A zip whose bytes depend only on the members and their order. */
export function zip(members: readonly ZipMember[]): Buffer {
  const small = zipAt(9, members);
  const unpacked = members.reduce((sum, { content }) => sum + content.length, 0);
  return unpacked > small.length * MAX_RATIO ? zipAt(0, members) : small;
}
