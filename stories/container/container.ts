/** A video file's tracks. Only its headers are read for this, whatever its size. */
import type { Subtitles } from '../subtitles/cue';

/** Gives the cues shown between two times, and perhaps others near them. No cue is given twice, so after a failure open a new one. */
export type CueReader = (fromMs: number, toMs: number) => Promise<Subtitles>;

export interface Track {
  /** The file's own number for it. */
  id: number;
  kind: 'picture' | 'sound' | 'subtitles';
  /** A Matroska codec id, or an MP4 sample entry. */
  codecId: string;
  /** As the file spells it. */
  language: string;
  name: string;
  isDefault: boolean;
  isForced?: boolean;
  isForHardOfHearing?: boolean;
  /** A commentary, or a description for blind viewers. */
  isAside?: boolean;
  /** Present for subtitles that can be read as text. */
  openCues?: () => CueReader;
}

export interface Container {
  format: 'matroska' | 'mp4';
  tracks: Track[];
  /** Undefined if the headers do not say. */
  lengthMs?: number;
  /** The file ends before its headers say it does. */
  isCutShort: boolean;
}
