// A release's colour. The style sheet takes only its hue and some of its chroma, so contrast never depends on it.

const side = 16;

/** The mean of the most vivid family of colours. A plain mean of a whole cover is nearly always brown. */
export function tintOfImage(image: HTMLImageElement): string {
  const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  context?.drawImage(image, 0, 0, side, side);
  const pixels = context?.getImageData(0, 0, side, side).data ?? new Uint8ClampedArray();
  const families = new Map<string, { weight: number; sums: number[] }>();
  for (let at = 0; at < pixels.length; at += 4) {
    const colour = [...pixels.subarray(at, at + 3)];
    const [red = 0, green = 0, blue = 0] = colour;
    const weight = (Math.max(...colour) - Math.min(...colour)) ** 2 + 1;
    // The order of the three channels is a sixth of the colour wheel.
    const key = [red > green, green > blue, blue > red].join();
    const family = families.get(key) ?? { weight: 0, sums: [] };
    const sums = colour.map((value, channel) => (family.sums[channel] ?? 0) + value * weight);
    families.set(key, { weight: family.weight + weight, sums });
  }
  const [best] = [...families.values()].sort((a, b) => b.weight - a.weight);
  return best ? `rgb(${best.sums.map((sum) => Math.round(sum / best.weight)).join(' ')})` : 'gray';
}

/** The same for a name at every visit. */
export function tintOfName(name: string): string {
  const hue = Array.from(name).reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0) * 47) % 360, 0);
  return `hsl(${hue} 42% 52%)`;
}
