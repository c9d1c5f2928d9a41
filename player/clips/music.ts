import type { Source } from '../../stories/files/source';
import { createVideo, play, unload } from '../video/element';
import { giveBack, takeSpare } from '../video/sound-permission';
import type { SceneFiles } from './shot';

/** The music that a scene starts, which plays on through the scenes after it. It pauses with the film. */
export class Music {
  private playing?: { file: Source; element: HTMLVideoElement };

  constructor(private readonly stage: HTMLElement) {}

  /** `previous` is the scene that was on. If it does not lead here, the film has been resumed or wound back. */
  enter(scene: SceneFiles, previous?: SceneFiles): void {
    const goesOn = !!previous && (previous.name === scene.name || previous.leadsTo.includes(scene.name));
    if (!scene.music && goesOn) return;
    const { file, loops = false } = scene.music ?? scene.earlierMusic ?? {};
    if (file && file === this.playing?.file && !this.playing.element.ended) return;
    this.stop();
    if (!file) return;
    // A <video>, because only the spare videos have WebKit's permission to play sound.
    const element = Object.assign(createVideo(file.url(), takeSpare()), { hidden: true, loop: loops });
    this.stage.append(element);
    this.playing = { file, element };
  }

  follow(isPaused: boolean, loudness: { volume: number; muted: boolean }, onSoundRefused: () => void): void {
    const element = this.playing?.element;
    if (!element || element.ended || element.error) return;
    Object.assign(element, loudness);
    if (isPaused) element.pause();
    else if (element.paused) play(element, onSoundRefused);
  }

  stop(): void {
    const element = this.playing?.element;
    this.playing = undefined;
    if (!element) return;
    unload(element);
    giveBack(Object.assign(element, { hidden: false, loop: false }));
  }
}
