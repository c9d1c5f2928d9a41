import { expect, test } from 'vitest';
import { hush } from '../../../player/video/element';

test.each([
  [1, 0.0001],
  [0, 0],
])(
  'a scene at volume %d is hushed to %d, and so neither becomes nor stops being silent',
  (volume, hushed) => {
    const video = { volume } as HTMLVideoElement;
    hush(video);
    expect(video.volume).toBe(hushed);
  },
);
