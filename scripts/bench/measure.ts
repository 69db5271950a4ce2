// Timing contenders in turns, so that whatever else the machine does falls on all alike.
import type { Finished, Sandbox } from '@label-vault/sandbox';

export interface Measurement {
  seconds: number;
  /** The highest of any turn, in MiB. */
  memory: number;
  requests: number;
}

/** Sets a turn up, untimed, and gives the work to time. */
export type Contender = () => Promise<() => Promise<Finished[]>>;

export interface Row {
  work: string;
  ours: string;
  against: string;
  result: string;
  target: string;
  met?: boolean;
}

export const turns = Number(process.env.LABEL_VAULT_BENCH_TURNS ?? 5);

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? 0) + (sorted[sorted.length >> 1] ?? 0)) / 2;
}

export async function timeOnce(sandbox: Sandbox, contender: Contender): Promise<Measurement> {
  const work = await contender();
  const mark = sandbox.requests.length;
  const started = performance.now();
  const processes = await work();
  const seconds = (performance.now() - started) / 1000;
  const failed = processes.find(({ status }) => status !== 0);
  if (failed) throw new Error(`A contender failed:\n${failed.log}`);
  return {
    seconds,
    memory: Math.max(...processes.map(({ peakMemory }) => peakMemory)),
    requests: sandbox.apiRequests(mark).length,
  };
}

export function summarise(runs: Measurement[]): Measurement {
  return {
    seconds: median(runs.map(({ seconds }) => seconds)),
    memory: Math.max(...runs.map(({ memory }) => memory)),
    requests: median(runs.map(({ requests }) => requests)),
  };
}

export async function inTurns<Name extends string>(
  sandbox: Sandbox,
  contenders: Record<Name, Contender>,
  count = turns,
): Promise<Record<Name, Measurement>> {
  const entries = (Object.entries(contenders) as [Name, Contender][]).map(([name, contender]) => ({
    name,
    contender,
    runs: [] as Measurement[],
  }));
  for (let turn = 0; turn < count; turn++) {
    for (const { contender, runs } of entries) runs.push(await timeOnce(sandbox, contender));
  }
  return Object.fromEntries(entries.map(({ name, runs }) => [name, summarise(runs)])) as Record<
    Name,
    Measurement
  >;
}

export function inWords({ seconds, memory, requests }: Measurement): string {
  return `${seconds.toFixed(2)} s, ${memory.toFixed(0)} MiB, ${requests} req.`;
}

export function ratioRow(work: string, ours: Measurement, against: Measurement, most: number): Row {
  const ratio = ours.seconds / against.seconds;
  return {
    work,
    ours: inWords(ours),
    against: inWords(against),
    result: `${ratio.toFixed(2)}×`,
    target: `≤ ${most}×`,
    met: ratio <= most,
  };
}

export function memoryRow(work: string, ...ours: Measurement[]): Row {
  const memory = Math.max(...ours.map((one) => one.memory));
  return {
    work,
    ours: '',
    against: '',
    result: `${memory.toFixed(0)} MiB`,
    target: '≤ 250 MiB',
    met: memory > 0 && memory <= 250,
  };
}
