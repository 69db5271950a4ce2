// The places that are held for this device while its owner signs in. They outlive a reload, and reach a new tab.
import { labelId } from '../address.ts';
import { deviceStore, keptJson } from '../storage.ts';

export interface HeldBump {
  /** The one that was scanned or typed, which the platform no longer knows. */
  shown: string;
  code: string;
  /** By this device's clock, which may be wrong. */
  heldAt: number;
}

const key = `label-vault:bumps:${labelId}`;
const holdMs = 15 * 60_000;
/** A lapsed place is kept for a while, so that the fan is told what became of it. */
const keptMs = 60 * 60_000;

export const minutesLeft = ({ heldAt }: HeldBump): number =>
  Math.ceil((heldAt + holdMs - Date.now()) / 60_000);

export function heldBumps(): HeldBump[] {
  const kept = keptJson(key);
  return Array.isArray(kept) ? (kept as HeldBump[]).filter(({ heldAt }) => Date.now() - heldAt < keptMs) : [];
}

export function keepHeld(shown: string, code: string): void {
  deviceStore.setItem(key, JSON.stringify([...heldBumps(), { shown, code, heldAt: Date.now() }]));
}

export function forgetHeld({ code }: HeldBump): void {
  deviceStore.setItem(key, JSON.stringify(heldBumps().filter((held) => held.code !== code)));
}
