import type { Tune } from './tune';

interface Clip {
  seconds: number;
  frameAt(seconds: number): string;
}

/** All that is drawn and composed for one story of starter/. Pictures and frames are SVG. */
export interface Artwork {
  folder: string;
  poster: string;
  pictures: Record<string, string>;
  clips: Record<string, Clip>;
  music: Record<string, Tune>;
}
