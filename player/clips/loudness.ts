/** Notices clips that were recorded at very different levels. `story mend` measures them properly. */
import { t } from '../../ui/words/player';
import { readContainer } from '../../stories/container/read';
import { baseName } from '../../stories/files/names';
import type { Source } from '../../stories/files/source';
import { lendsDecoders } from '../sound/lent-decoders';
import type { Warning } from '../video/warnings';
import { loudnessGap } from '../../stories/twine/footage/loudness-gap';

const HEARD_MS = 10_000;
/** In decibels below full scale. Anything quieter is meant as silence. */
const SILENCE = -62;
/** A whisper and a shout differ by less than this many decibels. */
const NOTICED_DB = 20;

function decibelsOf(samples: Float32Array): number {
  return 10 * Math.log10(samples.reduce((sum, sample) => sum + sample * sample, 0) / samples.length);
}

/** The level of the loudest fifth of a second in a clip's opening. */
export async function levelOf(clip: Source): Promise<number> {
  if (!lendsDecoders()) return -Infinity;
  const track = (await readContainer(clip))?.tracks.find(({ kind }) => kind === 'sound');
  if (!track) return -Infinity;
  const { openDecoder } = await import(/* webpackChunkName: "decoder" */ '../sound/decoder');
  const decoder = await openDecoder(clip, track.id);
  let level = -Infinity;
  try {
    for await (const { endMs, buffer } of decoder.pieces(0)) {
      level = Math.max(level, ...[0, 1].map((side) => decibelsOf(buffer.getChannelData(side))));
      if (endMs > HEARD_MS) break;
    }
  } finally {
    decoder.close();
  }
  return level;
}

export function unevenWarning(levels: ReadonlyMap<string, number>): Warning | undefined {
  const gap = loudnessGap(levels, SILENCE, NOTICED_DB);
  if (!gap) return undefined;
  return {
    text: t('unevenSound', { loud: baseName(gap.loud), quiet: baseName(gap.quiet), count: gap.decibels }),
    command: 'npm run story -- mend FOLDER --level',
  };
}
