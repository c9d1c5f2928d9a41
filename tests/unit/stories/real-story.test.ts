import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { choicesOf } from '../../../stories/engine/story';
import { walk } from '../../../stories/engine/walk';
import { REAL_FILES, REAL_FOLDER, storyAt } from '../../support/media/player-stories';
import { NEEDS_REAL_STORY } from '../../support/outside-files';

describe('Bandersnatch, from ../shared', NEEDS_REAL_STORY, () => {
  test('has all its parts and no fault', () => {
    const story = storyAt(REAL_FILES);
    const counts = [
      story.segments.size,
      story.groups.size,
      story.preconditions.size,
      choicesOf(story).length,
    ];
    expect(counts).toEqual([250, 111, 241, 174]);
  });

  test('follows all 30 known walks, with or without stateHistory', () => {
    const story = storyAt(REAL_FILES);
    const walks: { choices: string; segments: string }[] = JSON.parse(
      readFileSync(join(REAL_FOLDER, 'walks.json'), 'utf8'),
    );
    expect(walks).toHaveLength(30);
    for (const copy of [story, { ...story, initialVariables: {} }])
      for (const { choices, segments } of walks)
        expect(walk(copy, choices.split(',')).segments.join(' ')).toBe(segments);
  });
});
