// Holds some processes to a share of one core, by stopping and continuing them. It is a program of its own, because the
// benchmark's process is too busy with phones to keep time. It reads /proc, so it needs Linux.
//
//   throttle.ts SHARE PID...      SIGUSR2 stalls them for three seconds. On SIGTERM it prints the share that they used.
import { readFileSync } from 'node:fs';

const STEP_MS = 5;
const STALL_MS = 3000;
/** The length of one tick in /proc. */
const TICK_MS = 10;
/** Unused time can be saved up for this long, as in the default period of Linux's own CPU limits. */
const PERIOD_MS = 100;

const share = Number(process.argv[2]);
const pids = new Set(process.argv.slice(3).map(Number));

/** The time that each process has used. One that has ended keeps its last reading. */
const used = new Map<number, number>();

function cpuMs(): number {
  forEachLiving((pid) => {
    const fields = (readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1] ?? '').split(' ');
    used.set(pid, (Number(fields[11]) + Number(fields[12])) * TICK_MS);
  });
  return [...used.values()].reduce((sum, ms) => sum + ms, 0);
}

function forEachLiving(act: (pid: number) => void): void {
  for (const pid of pids) {
    try {
      act(pid);
    } catch {
      pids.delete(pid);
    }
  }
}

const first = { at: performance.now(), cpuMs: cpuMs() };
let last = first;
let allowanceMs = 0;
let stalledUntil = 0;
let isStopped = false;

function setStopped(isWanted: boolean): void {
  if (isWanted !== isStopped) forEachLiving((pid) => process.kill(pid, isWanted ? 'SIGSTOP' : 'SIGCONT'));
  isStopped = isWanted;
}

setInterval(() => {
  const now = { at: performance.now(), cpuMs: cpuMs() };
  allowanceMs =
    Math.min(allowanceMs + share * (now.at - last.at), share * PERIOD_MS) - (now.cpuMs - last.cpuMs);
  last = now;
  setStopped(allowanceMs < 0 || now.at < stalledUntil);
}, STEP_MS);

process.on('SIGUSR2', () => (stalledUntil = performance.now() + STALL_MS));
process.on('SIGTERM', () => process.exit());
process.on('SIGINT', () => process.exit());
process.on('exit', () => {
  console.log(`used ${((last.cpuMs - first.cpuMs) / (last.at - first.at)).toFixed(3)}`);
  setStopped(false);
});
console.log('holding');
