import mime from 'mime';
import type { Stored } from '@label-vault/protocol/wire';

const registered: Record<string, string> = {
  'audio/x-flac': 'audio/flac',
  'audio/x-aiff': 'audio/aiff',
  'audio/x-aac': 'audio/aac',
};
/** Types that a browser never runs. HTML, SVG, XML and scripts are not among them. */
const inert = /^(audio\/|video\/|image\/(?!.*xml)|application\/(pdf|zip)$|text\/plain$)/;

export function extensionOf({ name }: Stored, format = 'bin'): string {
  return /\.([a-z0-9]{1,20})$/i.exec(name)?.[1]?.toLowerCase() ?? format;
}

export function mediaTypeOf(stored: Stored, format: string | undefined): string {
  const type = mime.getType(extensionOf(stored, format)) ?? mime.getType(format ?? '') ?? '';
  return inert.test(type) ? (registered[type] ?? type) : 'application/octet-stream';
}
