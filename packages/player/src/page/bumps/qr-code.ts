import { encode } from 'uqr';
import { named } from '../dom.ts';

/** Black on white in either colour scheme, and with the margin that cameras need. */
export function qrCode(text: string, name: string): SVGElement {
  const { data, size } = encode(text, { ecc: 'M', border: 4 });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  const namespace = 'http://www.w3.org/2000/svg';
  const [svg, path] = [
    document.createElementNS(namespace, 'svg'),
    document.createElementNS(namespace, 'path'),
  ];
  path.setAttribute('d', squares.join(''));
  svg.setAttribute('class', 'qr-code');
  svg.setAttribute('role', 'img');
  svg.setAttribute('viewBox', `0 0 ${size} ${size}`);
  svg.append(path);
  return named(name, svg);
}
