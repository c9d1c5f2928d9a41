/** A take records what happens in one segment, and when. Pictures, sound and subtitles are all read from it. */
import { MOVABLE, type Place, type Pose } from './art/pose';
import type { SpriteName } from './art/sprites';
import type { SetName } from './art/sets';
import type { Effect, Tune } from './sounds';

export const FPS = 20;
export const CHOICE_SECONDS = 9;

export type Speaker = 'raccoon' | 'goose' | 'robot';
/** The camera is posed like a sprite: it looks at `x`, `y` and magnifies by `size`. */
type Subject = SpriteName | 'camera';

interface Span {
  start: number;
  end: number;
}
export interface Line extends Span {
  speaker: Speaker;
  text: string;
}
export interface Caption extends Span {
  kind: 'title' | 'noise' | 'later' | 'ending';
  text: string;
  small: string;
}

const FLOOR = 360;
const RESTING: Pose = {
  x: 480,
  y: FLOOR,
  turn: 0,
  size: 1,
  shown: false,
  facing: 1,
  mood: 'calm',
  wears: 'nothing',
  gait: 'still',
};
const WIDE_SHOT = { x: 480, y: 270, size: 1 };

/** Times are seconds from the segment's start. Only `wait`, `say`, `walk`, `card` and `offer` advance the clock. */
export class Take {
  now = 0;
  offeredAt?: number;
  readonly lines: Line[] = [];
  readonly captions: Caption[] = [];
  readonly effects: { start: number; effect: Effect }[] = [];
  readonly tunes: { start: number; tune: Tune | 'silence' }[] = [];
  private readonly sets: { start: number; set: SetName }[] = [];
  private readonly changes: (Span & { subject: Subject; to: Partial<Pose> })[] = [];

  get frames(): number {
    return Math.round(this.now * FPS);
  }

  wait(seconds: number): this {
    this.now = Math.round((this.now + seconds) * FPS) / FPS;
    return this;
  }

  /** Cuts to an empty set. */
  cut(set: SetName): this {
    this.sets.push({ start: this.now, set });
    for (const subject of new Set(this.changes.map((change) => change.subject))) this.put(subject, RESTING);
    return this.wide();
  }

  put(subject: Subject, to: Partial<Pose>): this {
    this.changes.push({ subject, to: { shown: true, ...to }, start: this.now, end: this.now });
    return this;
  }

  hide(subject: Subject): this {
    return this.put(subject, { shown: false });
  }

  move(subject: Subject, to: Partial<Place>, seconds: number): this {
    this.changes.push({ subject, to, start: this.now, end: this.now + seconds });
    return this;
  }

  walk(destinations: Partial<Record<Speaker, number>>, seconds: number): this {
    const walkers = Object.entries(destinations) as [Speaker, number][];
    for (const [who, x] of walkers) {
      const facing = x < this.poseAt(who, this.now).x ? -1 : 1;
      this.put(who, { gait: 'walk', facing }).move(who, { x }, seconds);
    }
    this.sound('steps').wait(seconds);
    for (const [who] of walkers) this.put(who, { gait: 'still' });
    return this;
  }

  closeUp(who: Speaker): this {
    return this.put('camera', { x: this.poseAt(who, this.now).x, y: 252, size: 1.55 });
  }

  wide(): this {
    return this.put('camera', WIDE_SHOT);
  }

  say(speaker: Speaker, text: string, seconds = 0.9 + text.length * 0.05): this {
    const start = this.now;
    this.wait(seconds).lines.push({ speaker, text, start, end: this.now });
    return this;
  }

  honk(): this {
    return this.say('goose', 'HONK.', 1);
  }

  sound(effect: Effect): this {
    this.effects.push({ start: this.now, effect });
    return this;
  }

  music(tune: Tune | 'silence'): this {
    this.tunes.push({ start: this.now, tune });
    return this;
  }

  /** A sound, and the comic-strip word for it. */
  noise(effect: Effect, text: string): this {
    this.captions.push({ kind: 'noise', text, small: '', start: this.now, end: this.now + 0.8 });
    return this.sound(effect);
  }

  card(kind: Exclude<Caption['kind'], 'noise'>, text: string, small: string, seconds: number): this {
    const start = this.now;
    this.wait(seconds).captions.push({ kind, text, small, start, end: this.now });
    return this;
  }

  /** Idles while the room votes, with one remark halfway through, then for one second more. */
  offer(speaker: Speaker, remark: string): this {
    this.offeredAt = this.now;
    this.music('thinking').wait(1.5);
    this.put('goose', { facing: -1 }).wait(1).put('goose', { facing: 1 }).wait(1);
    this.say(speaker, remark, 2.5).wait(0.5);
    this.put('goose', { gait: 'walk' }).wait(CHOICE_SECONDS - 6.5);
    return this.put('goose', { gait: 'still' }).music('silence').sound('ding').wait(1);
  }

  setAt(time: number): SetName {
    return this.sets.findLast(({ start }) => start <= time)?.set ?? 'street';
  }

  poseAt(subject: Subject, time: number): Pose {
    const pose = { ...RESTING };
    for (const { subject: changed, to, start, end } of this.changes) {
      if (changed !== subject || start > time) continue;
      if (time >= end) {
        Object.assign(pose, to);
        continue;
      }
      const progress = (time - start) / (end - start);
      const eased = progress * progress * (3 - 2 * progress);
      for (const key of MOVABLE) pose[key] += ((to[key] ?? pose[key]) - pose[key]) * eased;
    }
    return pose;
  }
}
