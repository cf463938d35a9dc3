import { isAscii, isUtf8 } from 'node:buffer';

export interface Decoded {
  /** The text, without a byte-order mark and with its line ends as they were. */
  text: string;
  /** `UTF-8`, or the name of what the bytes seem to be. A legacy code page is a guess. */
  encoding: string;
  bom: boolean;
}

/** Undefined if the bytes are not valid in that encoding. */
export function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Streaming avoids Node 20's shortcut, which reads Windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** Without a mark, UTF-16 shows as a zero in every other byte of its ASCII. */
function utf16Order(bytes: Buffer): 'LE' | 'BE' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'LE';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'BE';
  if (bytes.length < 4) return undefined;
  if (bytes[0] !== 0 && bytes[1] === 0 && bytes[3] === 0) return 'LE';
  return bytes[0] === 0 && bytes[2] === 0 && bytes[1] !== 0 ? 'BE' : undefined;
}

function decodeUtf32(bytes: Buffer): Decoded | undefined {
  const mark = bytes.length >= 4 ? bytes.readUInt32BE(0) : 0;
  if (mark !== 0xfffe0000 && mark !== 0xfeff) return undefined;
  let text = '';
  for (let at = 4; at + 4 <= bytes.length; at += 4) {
    const point = mark === 0xfeff ? bytes.readUInt32BE(at) : bytes.readUInt32LE(at);
    text += String.fromCodePoint(point > 0x10ffff ? 0xfffd : point);
  }
  return { text, encoding: 'UTF-32', bom: true };
}

const share = (text: string, letters: RegExp): number =>
  (text.match(letters)?.length ?? 0) / (text.match(/[^\0-\x7f]/g)?.length ?? 1);

/** Code pages whose letters come in runs of high bytes, each with the letters that most of its text must be. */
const CODE_PAGES: [name: string, letters: RegExp, least: number][] = [
  ['Shift_JIS', /[\u3041-\u30ff]/g, 0.2],
  ['EUC-JP', /[\u3041-\u30ff]/g, 0.2],
  ['Windows-1251', /[\u0430-\u044f]/g, 0.7],
  ['EUC-KR', /[\uac00-\ud7a3]/g, 0.9],
  ['GBK', /[\u4e00-\u9fff]/g, 0.5],
];

function decodeLegacy(bytes: Buffer): Decoded {
  const inRuns = /[\x80-\xff]{4}|(?:[\x81-\x83][\x40-\xfc]){3}/.test(bytes.toString('latin1'));
  for (const [encoding, letters, least] of inRuns ? CODE_PAGES : []) {
    const text = decodeAs(encoding, bytes);
    if (text !== undefined && share(text, letters) >= least) return { text, encoding, bom: false };
  }
  return { text: decodeAs('windows-1252', bytes) ?? '', encoding: 'Windows-1252', bom: false };
}

/** Reads bytes as the text that their author saw. */
export function decode(bytes: Buffer): Decoded {
  const wide = decodeUtf32(bytes);
  if (wide) return wide;
  const order = utf16Order(bytes);
  if (order) {
    const text = new TextDecoder(`utf-16${order}`).decode(bytes);
    return { text, encoding: `UTF-16 ${order}`, bom: bytes[0] === 0xff || bytes[0] === 0xfe };
  }
  const bom = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const content = bom ? bytes.subarray(3) : bytes;
  const text = content.toString(isAscii(content) ? 'latin1' : 'utf8');
  if (isUtf8(content)) return { text, encoding: 'UTF-8', bom };
  // A code page hardly ever spells valid UTF-8, so mostly valid text is UTF-8 with a few bytes cut or pasted in.
  return share(text, /\ufffd/g) <= 0.2 ? { text, encoding: 'damaged UTF-8', bom } : decodeLegacy(content);
}
