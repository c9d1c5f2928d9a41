// `story mend`: makes a playable copy beside each video that needs one. An original is only ever read.
import { basename } from 'node:path';
import { loudnessGap } from '../../stories/twine/footage/loudness-gap';
import { describe } from '../../stories/files/describe';
import { counted } from '../../stories/text/counted';
import { ProgressBar } from '../terminal/progress-bar';
import { STOP_SIGNALS } from '../terminal/stop-signals';
import { UserError } from '../terminal/user-error';
import { workAt } from '../opening/work';
import { Draft } from './draft';
import { type Abilities, FfmpegError, abilities, inputOf, loudnessOf, probe, run } from './ffmpeg';
import { installAdvice } from './installs';
import { type Plan, SILENCE, gainFor, pictureOf, planFor, soundsOf } from './plan';
import { type Take, takesIn } from './takes';

/** A jump of this many decibels between clips sends people to the volume control. */
const NOTICED_DB = 10;

const PUBLISHED =
  'A published copy cannot be mended, as it plays only the files in its list. Mend the folder that it was made from, and publish again.';

interface Job {
  can: Abilities;
  levels: boolean;
  /** Measuring loudness decodes a whole clip. It is needed only to level clips or to compare several. */
  measures: boolean;
  signal: AbortSignal;
}

type Verdict = Plan & { seconds: number; loudness: number };

async function examine(
  file: string,
  isClip: boolean,
  { can, levels, measures, signal }: Job,
): Promise<Verdict> {
  const facts = await probe(file);
  const picture = pictureOf(facts);
  if (!picture) throw new FfmpegError('it has no picture');
  const [sound] = isClip && measures ? soundsOf(facts, can) : [];
  const loudness = sound ? await loudnessOf(file, sound, signal) : SILENCE;
  const plan = planFor(facts, picture, can, { isClip, gain: levels ? gainFor(loudness) : 0 });
  return { ...plan, loudness, seconds: Number(facts.format.duration) };
}

async function encode(
  file: string,
  output: string,
  { args, seconds }: Verdict,
  label: string,
  signal: AbortSignal,
): Promise<void> {
  const bar = new ProgressBar(label);
  const onLine = (line: string): void =>
    bar.show(Number(/^out_time_us=(\d+)/.exec(line)?.[1]) / 1e6 / seconds);
  await run(
    'ffmpeg',
    ['-v', 'error', '-y', '-progress', 'pipe:1', ...inputOf(file), ...args, `file:${output}`],
    {
      signal,
      onLine,
    },
  ).finally(() => bar.end());
}

interface Outcome {
  isMended: boolean;
  isPale?: boolean;
  /** Of the file that now plays. */
  loudness: number;
}

async function mendTake(take: Take, label: string, job: Job): Promise<Outcome> {
  const draft = new Draft(take);
  const wasWaiting = await draft.isWaiting();
  if (wasWaiting) {
    await draft.publish(job.signal);
    console.log(`${take.name}: its copy was finished earlier. Named it ${basename(take.copy)}.`);
  }
  const hasCopy = take.hasCopy || wasWaiting;
  const copy = hasCopy ? await examine(take.copy, take.isClip, job).catch(() => undefined) : undefined;
  if (copy?.reasons.length === 0) return { isMended: wasWaiting, loudness: copy.loudness };
  const verdict = await examine(take.file, take.isClip, job);
  // A copy that is there would be played in the original's place, so it must be a good one.
  if (verdict.reasons.length === 0 && !hasCopy) return { isMended: false, loudness: verdict.loudness };
  await draft.write(() => encode(take.file, draft.path, verdict, label, job.signal));
  await draft.publish(job.signal);
  console.log(
    `${take.name}: ${verdict.reasons.join(', ') || 'its copy was unfit'}. Made ${basename(take.copy)}.`,
  );
  return { isMended: true, isPale: verdict.comesOutPale, loudness: verdict.loudness };
}

const paleNote = (): string =>
  `Note: True colours need an ffmpeg with the zscale filter. ${installAdvice()} Then delete the pale copies and run this again.`;

function loudnessNote(heard: [name: string, loudness: number][]): string | undefined {
  const gap = loudnessGap(heard, SILENCE, NOTICED_DB);
  if (!gap) return undefined;
  return `Note: ${gap.loud} is ${gap.decibels} dB louder than ${gap.quiet}. Add --level to make all clips equally loud.`;
}

async function mendAll(takes: Take[], job: Job): Promise<number> {
  const heard: [string, number][] = [];
  let mended = 0;
  let hasPale = false;
  for (const [index, take] of takes.entries()) {
    try {
      const { isMended, isPale, loudness } = await mendTake(
        take,
        `${index + 1}/${takes.length} ${take.name}`,
        job,
      );
      heard.push([take.name, loudness]);
      if (isMended) mended++;
      if (isPale) hasPale = true;
    } catch (error) {
      if (job.signal.aborted || error instanceof UserError) throw error;
      console.error(`${take.name} could not be mended: ${(error as Error).message}`);
    }
  }
  const failed = takes.length - heard.length;
  const note = job.levels ? undefined : loudnessNote(heard);
  if (note) console.log(note);
  if (hasPale) console.log(paleNote());
  console.log(
    `${counted(takes.length, 'video')}: ${mended} mended, ${heard.length - mended} already fine${failed ? `, ${failed} failed` : ''}.`,
  );
  return failed > 0 ? 1 : 0;
}

/** Returns the exit code. */
export async function mend(path: string, levels: boolean): Promise<number> {
  const handedOver = await workAt(path);
  const takes = takesIn(handedOver);
  const hasPublished = handedOver.found.items.some(({ source }) => source.isListed);
  if (hasPublished && takes.length === 0) throw new UserError(PUBLISHED);
  if (hasPublished) console.log(`Note: ${PUBLISHED}`);
  if (takes.length === 0) {
    const isPacked = handedOver.found.items.some(({ source }) => source.unpack);
    throw new UserError(
      isPacked
        ? 'An archive cannot be mended. Unzip it, and name the folder.'
        : `There is no video to mend. ${describe(handedOver.found)}`,
    );
  }
  const stopping = new AbortController();
  const stop = (): void => stopping.abort(new UserError('Stopped. Run it again to mend the rest.'));
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    const measures = levels || takes.length > 1;
    return await mendAll(takes, { can: await abilities(), levels, measures, signal: stopping.signal });
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  }
}
