// Rising numbers stored as the gaps between them, seven bits to a byte. A byte over 127 says that more follow.

export function bytesFor(gap: number): number {
  let count = 1;
  for (let rest = gap >>> 7; rest > 0; rest >>>= 7) count++;
  return count;
}

/** @returns the offset after the gap */
export function writeGap(bytes: Uint8Array, offset: number, gap: number): number {
  let at = offset;
  let rest = gap;
  for (; rest > 127; rest >>>= 7) bytes[at++] = (rest & 127) | 128;
  bytes[at] = rest;
  return at + 1;
}

/** The numbers that the gaps lead to, starting from 0. */
export function readGaps(bytes: Uint8Array): number[] {
  const numbers: number[] = [];
  let number = 0;
  let shift = 0;
  bytes.forEach((byte) => {
    number += (byte & 127) << shift;
    shift = byte > 127 ? shift + 7 : 0;
    if (shift === 0) numbers.push(number);
  });
  return numbers;
}
