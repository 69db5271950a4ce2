// The access that is typed into a form or after a flag. It is read as it would be in a manifest.
import { BadValue, readDownload, readMoment, readVisibility } from '@label-vault/manifest';
import { VaultError } from '../../errors.ts';
import { minuteOf, type AskedAccess } from './publish-edit.ts';

export interface TypedAccess {
  visibility?: string | undefined;
  download?: string | undefined;
  availableFrom?: string | undefined;
  previews?: boolean;
}

/** Throws a VaultError that names every mistake. */
export function readAskedAccess(typed: TypedAccess, now: number): AskedAccess {
  const mistakes: string[] = [];
  function read<T>(
    name: string,
    text: string | undefined,
    reader: (text: string) => T | BadValue,
  ): T | undefined {
    const value = text === undefined ? undefined : reader(text.trim());
    if (!(value instanceof BadValue)) return value;
    const suggestion = value.suggestion === undefined ? '' : ` You may mean ${value.suggestion}`;
    mistakes.push(`${name}: ${value.cause} ${value.remedy.replace(/:$/, '.')}${suggestion}`);
    return undefined;
  }
  const asked = {
    visibility: read('visibility', typed.visibility, readVisibility),
    download: read('download', typed.download, readDownload),
    available_from: read('available-from', typed.availableFrom, (text) =>
      /^now$/i.test(text) ? minuteOf(now) : readMoment(text),
    ),
    previews: typed.previews,
  };
  if (asked.visibility === 'label_only') {
    mistakes.push('visibility: label_only publishes nothing. To close something, take it down.');
  }
  if (mistakes.length > 0) throw new VaultError(['Nothing was changed.', ...mistakes].join('\n'));
  return asked;
}
