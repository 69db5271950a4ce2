import { VaultError } from '../errors.ts';
import type { RepositoryInfo } from '../adapters/github/api.ts';

export function publicWarning({ fullName }: RepositoryInfo): string {
  return `${fullName} is public, so anyone can download what is stored in it. Make it private under Settings, General, Danger Zone.`;
}

export function refusePublic(repository: RepositoryInfo, allowPublic: boolean): void {
  if (repository.isPrivate || allowPublic) return;
  throw new VaultError(
    `${publicWarning(repository)} Nothing was uploaded. If that is what you want, set allow-public.`,
  );
}
