// Listens to a tab as the browser plays it, by sharing the tab with itself. It hears a <video> and Web Audio alike.
import { chromium, type Browser, type Page } from 'playwright-core';
import { testBrowserPath } from '../../../scripts/bootstrap/test-tools';
import { LOOPBACK_ONLY } from './chromium';

/** A muted browser shares only silence, so the sound goes to a stand-in for the loudspeakers instead. */
export const HEARING = {
  args: [...LOOPBACK_ONLY, '--auto-accept-this-tab-capture', '--disable-audio-output'],
  ignoreDefaultArgs: ['--mute-audio'],
};

export const launchHearingBrowser = (args: string[] = []): Promise<Browser> =>
  chromium.launch({ ...HEARING, executablePath: testBrowserPath(), args: [...HEARING.args, ...args] });

/** Ten milliseconds of sound. */
export interface Heard {
  /** On the wall clock. */
  atMs: number;
  /** Left and right, as the root of the mean square. */
  levels: [number, number];
  /** Of the left side, from its crossings of zero; 0 in silence. */
  pitch: number;
}

const SILENCE = 0.004;

/** From now on, all that the page plays is noted in its `heard`. */
export async function listenTo(page: Page): Promise<void> {
  await page.evaluate(`(async () => {
    const raw = { echoCancellation: false, noiseSuppression: false, autoGainControl: false, channelCount: 2 };
    const video = { frameRate: 1, width: 16, height: 16 };
    const stream = await navigator.mediaDevices.getDisplayMedia({ preferCurrentTab: true, video, audio: raw });
    const [track] = stream.getAudioTracks();
    window.heard = [];
    const write = (data) => {
      const sides = [0, 1].map((planeIndex) => {
        const samples = new Float32Array(data.numberOfFrames);
        data.copyTo(samples, { planeIndex, format: 'f32-planar' });
        return samples;
      });
      const levels = sides.map((side) => Math.sqrt(side.reduce((sum, each) => sum + each * each, 0) / side.length));
      const [left] = sides;
      const rises = [];
      for (let at = 1; at < left.length; at++)
        if (left[at - 1] < 0 && left[at] >= 0) rises.push(at - left[at] / (left[at] - left[at - 1]));
      const isTone = levels[0] > ${SILENCE} && rises.length > 1;
      const pitch = isTone ? (data.sampleRate * (rises.length - 1)) / (rises.at(-1) - rises[0]) : 0;
      heard.push({ atMs: performance.timeOrigin + data.timestamp / 1000, levels, pitch });
      data.close();
    };
    new MediaStreamTrackProcessor({ track, maxBufferSize: 1000 }).readable.pipeTo(new WritableStream({ write }));
  })()`);
}

/** All that was heard since the last call. */
export const takeHeard = (page: Page): Promise<Heard[]> => page.evaluate('heard.splice(0)');

/** The middle pitch of the last fifth of a second, to the nearest 20 Hz; 0 in silence. */
export async function pitchOn(page: Page): Promise<number> {
  const pitches = await page.evaluate<number[]>('heard.slice(-20).map(({ pitch }) => pitch)');
  return Math.round((pitches.toSorted((a, b) => a - b)[10] ?? NaN) / 20) * 20;
}
