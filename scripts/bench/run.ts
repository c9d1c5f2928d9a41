import { cpus, totalmem } from 'node:os';
import { cleanUp } from '../../tests/support/cleanup';
import { UserError } from '../../cli/terminal/user-error';
import { benchArchives } from './archives';
import { benchBigStories } from './big-stories';
import { benchBurst } from './burst';
import { benchChat } from './chat';
import { benchClips } from './clips';
import { benchContentScript } from './content-script';
import { benchCostlyInputs } from './costly-inputs';
import { benchCuts } from './cuts';
import { benchFairness } from './fairness';
import { benchFirstCode } from './first-code';
import { benchFirstLoad } from './first-load';
import { benchFirstStart } from './first-start';
import { benchHall } from './hall';
import { benchLatency } from './latency';
import { benchMemory } from './memory';
import { benchPartyCuts } from './party-cuts';
import { benchPubNub } from './pubnub';
import { benchRecovery } from './recovery';
import { benchSound } from './sound';
import { benchSoundCost } from './sound-cost';

const BENCHMARKS: Record<string, () => Promise<string[]>> = {
  latency: benchLatency,
  burst: benchBurst,
  hall: benchHall,
  chat: benchChat,
  recovery: benchRecovery,
  memory: benchMemory,
  load: benchFirstLoad,
  start: benchFirstStart,
  code: benchFirstCode,
  content: benchContentScript,
  pubnub: benchPubNub,
  fairness: benchFairness,
  cuts: benchCuts,
  'party-cuts': benchPartyCuts,
  clips: benchClips,
  sound: benchSound,
  'sound-cost': benchSoundCost,
  archives: benchArchives,
  'big-stories': benchBigStories,
  costly: benchCostlyInputs,
};

/** `npm run bench -- [NAME...]` */
export async function runBenchmarks(names: string[]): Promise<void> {
  const unknown = names.find((name) => !Object.hasOwn(BENCHMARKS, name));
  if (unknown)
    throw new UserError(`Unknown benchmark "${unknown}". They are: ${Object.keys(BENCHMARKS).join(', ')}.`);
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`,
  );
  for (const [name, run] of Object.entries(BENCHMARKS)) {
    if (names.length > 0 && !names.includes(name)) continue;
    try {
      console.log(`\n${name}\n${(await run()).join('\n')}`);
    } finally {
      await cleanUp();
    }
  }
}
