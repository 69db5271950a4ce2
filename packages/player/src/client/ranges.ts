/** `end` is the first byte that is not included. */
export interface ByteRange {
  start: number;
  end: number;
}

/** No request to the platform for chunks, and no reply to a media element, crosses a multiple of this. */
export const windowSize = 1 << 20;

export const endOfWindow = (offset: number): number => (Math.floor(offset / windowSize) + 1) * windowSize;

export interface ReplyPlan {
  status: 200 | 206 | 416;
  headers: Record<string, string>;
  range: ByteRange;
}

/** How to answer a Range header. Several ranges or a malformed one get the whole file, as HTTP allows. */
export function planReply(header: string | null, size: number): ReplyPlan {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/i.exec(header ?? '') ?? [];
  if ((!from && !to) || (from && to && Number(to) < Number(from))) {
    return { status: 200, headers: { 'content-length': String(size) }, range: { start: 0, end: size } };
  }
  const start = from ? Number(from) : Math.max(0, size - Number(to));
  if (start >= size) {
    return { status: 416, headers: { 'content-range': `bytes */${size}` }, range: { start: 0, end: 0 } };
  }
  const end = Math.min(size, from && to ? Number(to) + 1 : size, endOfWindow(start));
  const headers = {
    'content-length': String(end - start),
    'content-range': `bytes ${start}-${end - 1}/${size}`,
  };
  return { status: 206, headers, range: { start, end } };
}
