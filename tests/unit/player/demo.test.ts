import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { assemble } from '../../../stories/engine/assemble';
import { readStoryFile } from '../../../stories/engine/read-file';
import { choicesOf, segmentOf } from '../../../stories/engine/story';
import { walk } from '../../../stories/engine/walk';
import { moments, segmentMap, subtitles } from '../../../scripts/demo/documents';
import { shoot } from '../../../scripts/demo/screenplay';

const read = (name: string) => readFileSync(new URL(`../../../player/demo/${name}`, import.meta.url));

const { story, faults, notes } = assemble(
  ['segments.json', 'moments.json'].map((name) => readStoryFile(name, read(name))),
);
if (!story) throw new Error('The demo lacks its segment map or its moments.');

const TWO = ['0', '1'];
const playThroughs = [TWO, ['0', '1', '2'], TWO, TWO, ['417', '000'], TWO]
  .reduce<string[][]>((heads, answers) => heads.flatMap((head) => answers.map((one) => [...head, one])), [[]])
  .map((answers) => walk(story, answers));

describe('the demo', () => {
  it('has no faults', () => {
    expect([...faults, ...notes]).toEqual([]);
  });

  it.each([
    ['0,0,0,0,417,0', 'endParty'],
    ['0,0,1,0,417,0', 'endJail'],
    ['1,2,1,1,417,1', 'endMoon'],
    ['1,2,1,1,000,1', 'endJail'],
    ['-,-,-,-,-,-', 'endParty'],
  ])('remembers earlier answers: %s ends in %s', (answers, ending) => {
    expect(walk(story, answers.split(',')).segments.at(-1)).toBe(ending);
  });

  it('reaches every segment, and ends in one of three, each with an end screen', () => {
    expect(new Set(playThroughs.flatMap(({ segments }) => segments))).toEqual(new Set(story.segments.keys()));
    const endings = new Set(playThroughs.map(({ segments }) => segments.at(-1) ?? ''));
    expect(endings.size).toBe(3);
    for (const id of endings) expect(story.moments.get(id)?.at(-1)?.showsEndScreen).toBe(true);
  });

  it('asks six questions in two to three minutes, whatever the answers', () => {
    for (const { segments, unused } of playThroughs) {
      const lengthMs = segments
        .map((id) => segmentOf(story, id))
        .reduce((sum, { startMs, endMs = NaN }) => sum + endMs - startMs, 0);
      expect(unused).toBe(0);
      expect(lengthMs).toBeGreaterThanOrEqual(120_000);
      expect(lengthMs).toBeLessThanOrEqual(180_000);
    }
  });

  it('offers the first choice within ten seconds, and each for nine', () => {
    const choices = choicesOf(story);
    expect(choices[0]?.showMs).toBeLessThan(10_000);
    for (const { showMs, hideMs } of choices) expect(hideMs - showMs).toBe(9000);
  });

  it('has the pictures its options name', () => {
    const pictures = choicesOf(story).flatMap(({ options }) =>
      options.flatMap(({ base }) => base.picture ?? []),
    );
    expect(pictures).toHaveLength(3);
    for (const name of pictures) expect(read(name).toString()).toMatch(/^<svg [^>]*width="\d+" height="\d+"/);
  });

  it('is in step with the script that makes it', () => {
    const shots = shoot();
    expect(JSON.parse(read('segments.json').toString())).toEqual(segmentMap(shots));
    expect(JSON.parse(read('moments.json').toString())).toEqual(moments(shots));
    expect(read('demo.en.vtt').toString().replaceAll('\r\n', '\n')).toBe(subtitles(shots));
  });

  it('has a video under 3 MB that can start before it has all arrived', () => {
    const video = read('demo.mp4');
    expect(video.length).toBeLessThan(3_000_000);
    expect(video.indexOf('moov')).toBeLessThan(video.indexOf('mdat'));
  });
});
