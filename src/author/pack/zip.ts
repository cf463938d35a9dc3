import { Zip, ZipDeflate } from 'fflate';

export interface ZipMember {
  name: string;
  content: Buffer;
  executable: boolean;
}

const UNIX = 3;

/** A zip whose bytes depend only on the members and their order. */
export function zip(members: readonly ZipMember[]): Buffer {
  const chunks: Uint8Array[] = [];
  const archive = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const { name, content, executable } of members) {
    const file = new ZipDeflate(name, { level: 9 });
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
