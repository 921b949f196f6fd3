// Times and memory, as medians.
import { spawnSync } from 'node:child_process';
import { median } from 'd3-array';

export type Command = readonly [program: string, ...args: string[]];

/** This variable doubles Node's start-up, which would flatter every ratio. */
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
const REPORT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error("\\n"+process.resourceUsage().maxRSS))';

export function run([program, ...args]: Command, keepOutput = false) {
  const done = spawnSync(program, args, {
    env,
    encoding: 'utf8',
    stdio: ['ignore', keepOutput ? 'pipe' : 'ignore', 'pipe'],
  });
  if (done.status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${done.error?.message ?? done.stderr}`);
  return done;
}

/** In milliseconds. The tasks take turns, so that a busy moment falls on all alike. */
export async function timed<Name extends string>(
  tasks: Record<Name, () => unknown>,
  rounds: number,
  warmUps = 1,
): Promise<Record<Name, number>> {
  const samples = Object.entries<() => unknown>(tasks).map(([name, task]) => ({ name, task, times: [] as number[] }));
  for (let round = -warmUps; round < rounds; round++) {
    for (const { task, times } of samples) {
      const start = performance.now();
      await task();
      if (round >= 0) times.push(performance.now() - start);
    }
  }
  return Object.fromEntries(samples.map(({ name, times }) => [name, median(times)])) as Record<Name, number>;
}

/** The peak resident memory of a Node program, in megabytes. */
export function peakMemory([program, ...args]: Command): number {
  return (
    Number(
      run([program, '--import', REPORT_PEAK, ...args])
        .stderr.trim()
        .split('\n')
        .at(-1),
    ) / 1024
  );
}
