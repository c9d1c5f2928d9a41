import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assemble, type Assembly } from '../../../stories/engine/assemble';
import { readStoryFile } from '../../../stories/engine/read-file';
import type { Story } from '../../../stories/engine/story';
import { ROOT } from '../../../scripts/bootstrap/dependencies.mjs';

type Json = Record<string, unknown>;

/** The film's real story data, which is kept beside the checkout and never in it. */
export const REAL_FOLDER = join(ROOT, '../shared/bandersnatch');
export const REAL_FILES = ['SegmentMap.json', 'bandersnatch.json'].map((name) => join(REAL_FOLDER, name));

export const bytesOf = (content: unknown): Buffer =>
  Buffer.from(typeof content === 'string' ? content : JSON.stringify(content, null, 2));

/** Segments of ten seconds each, in the order given. "a>b" makes b the defaultNext of a. */
export function segmentMap(outline: string): Json {
  const segments = outline.split(' ').map((part, index) => {
    const [id, defaultNext] = part.split('>');
    return [id, { startTimeMs: index * 10_000, endTimeMs: (index + 1) * 10_000, defaultNext }] as const;
  });
  return { initialSegment: segments[0]?.[0], segments: Object.fromEntries(segments) };
}

/** A choice shown from `showMs` for four seconds, after which the segment plays on. */
export const choiceAt = (showMs: number, choices: Json[], more: Json = {}): Json => ({
  type: 'scene:cs_bs',
  startMs: showMs,
  uiDisplayMS: showMs,
  uiHideMS: showMs + 4000,
  defaultChoiceIndex: 0,
  config: { disableImmediateSceneTransition: true },
  choices,
  ...more,
});

export const writing = (persistent: Json): Json => ({ impressionData: { data: { persistent } } });

export const assembled = (map: Json, moments: Json): Assembly =>
  assemble([
    readStoryFile('map.json', bytesOf(map)),
    readStoryFile('moments.json', bytesOf({ interactiveVideoMoments: { momentsBySegment: {}, ...moments } })),
  ]);

function playable({ story, faults }: Assembly): Story {
  if (!story || faults.length > 0) throw new Error(`Not a playable story: ${faults.join(' ')}`);
  return story;
}

export const storyOf = (map: Json, moments: Json): Story => playable(assembled(map, moments));

export const storyAt = (paths: string[]): Story =>
  playable(assemble(paths.map((path) => readStoryFile(path, readFileSync(path)))));

/** 80 seconds with one of everything: text options, pictures, a code, a variable, credits. */
export const SAMPLE = {
  map: {
    title: 'The Cellar',
    ...segmentMap('hall>stairs stairs>door lift>door door rich>credits poor>credits locked credits'),
  },
  moments: {
    stateHistory: { lamp: false },
    preconditions: { rich: ['persistentState', 'lamp'] },
    segmentGroups: { locked: ['rich', 'poor'] },
    choicePointNavigatorMetadata: {
      choicePointsMetadata: { choicePoints: { hall: { description: 'Which way?' } } },
    },
    momentsBySegment: {
      hall: [
        choiceAt(
          1500,
          [
            { text: 'Stairs', segmentId: 'stairs' },
            { text: 'Lift', segmentId: 'lift' },
          ],
          { uiHideMS: 9500 },
        ),
      ],
      lift: [
        choiceAt(
          20_500,
          [
            {
              text: 'Lamp',
              segmentId: 'door',
              image: { styles: { backgroundImage: 'url(art/lamp.svg)' } },
              ...writing({ lamp: true }),
            },
            {
              text: 'Rope',
              segmentId: 'door',
              image: { styles: { backgroundImage: 'url(https://gone.invalid/rope.png)' } },
            },
          ],
          { uiHideMS: 29_500, config: {} },
        ),
      ],
      door: [
        choiceAt(30_500, [], {
          type: 'scene:cs_bs_phone',
          uiHideMS: 39_500,
          inputConfig: { sequence: '7707', successSegmentId: 'locked', failSegmentId: 'poor' },
        }),
      ],
      credits: [{ startMs: 71_000, action: { type: 'exitToPostPlay' } }],
    },
  },
};

/** 20 seconds. One choice, open almost from the start, whose second option cuts at once to the last five. */
export const twoDoors = (labels = ['Garden', 'Cellar']): Json => ({
  initialSegment: 'hall',
  segments: {
    hall: { startTimeMs: 0, endTimeMs: 12_000 },
    garden: { startTimeMs: 12_000, endTimeMs: 15_000 },
    cellar: { startTimeMs: 15_000, endTimeMs: 19_900 },
  },
  momentsBySegment: {
    hall: [
      choiceAt(
        200,
        ['garden', 'cellar'].map((segmentId, at) => ({ text: labels[at], segmentId })),
        { uiHideMS: 11_900, config: {} },
      ),
    ],
  },
});
