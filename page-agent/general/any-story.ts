// The adapter for a story in no known format.
import type { Lesson } from '../../shared/page-link/lesson';
import type { Adapter, FoundOption, Reading, Story } from '../adapters/adapter';
import { largestVideo } from '../adapters/dom';
import { referrer } from '../dom/referrer';
import type { Field } from '../story/parts';
import { playClip } from '../story/play-clip';
import { questionOf } from '../story/prose';
import { mediaIn } from '../story/text';
import { toldApart } from '../story/ways';
import { clipIn, isUnstarted } from '../video/clip';
import { withCommandLine } from './command-line';
import { Furniture } from './furniture';
import { leadsOn } from './meaning';
import { pressWithMouse } from './mouse';
import { News } from './news';
import { shareOf } from './sight';
import { withTheirSpeakers } from './speakers';
import { type Survey, TaughtBox, survey } from './survey';
import { WaysOn } from './ways-on';
import { holdsStoryInFrame, isPainted, refreshTimer } from './whole-page';

/** A reading is reused for `perCost` times as long as it took, up to `mostMs`, but not soon after a click. */
const REST = { perCost: 150, mostMs: 1500, afterTurnMs: 2500 };
/** A video that fills this much of the window is watched, not read. */
const FILM_SHARE = 0.3;
/** A smaller video is a preview. */
const PREVIEW_SHARE = 0.1;

const NOTHING_TO_READ: Reading = { story: { lines: [], fields: [], isUnreadable: true } };

export class AnyStory implements Adapter {
  readonly root = 'body';
  private lessons: Lesson[] = [];
  private readonly furniture = new Furniture();
  private readonly news = new News();
  private readonly waysOn = new WaysOn();
  private readonly box = new TaughtBox();
  private hasOffered = false;
  private settings: { shown: Field[]; standing: Map<Element, string> } = { shown: [], standing: new Map() };
  private last: { reading: Reading; until: number } | undefined;
  private turnedAt = -Infinity;
  private costMs = Infinity;

  readonly press = pressWithMouse;

  learn(lessons: Lesson[]): void {
    if (lessons !== this.lessons) this.last = undefined;
    this.lessons = lessons;
  }

  /** What would be found with these lessons. */
  survey(lessons: Lesson[]): Survey {
    return survey(lessons, this.furniture, this.box.find(lessons));
  }

  turn(target?: Node): void {
    this.furniture.turn();
    this.news.turn();
    this.waysOn.turn(target);
    this.settings.standing = new Map(this.settings.shown.map(({ element, name }) => [element, name]));
    this.turnedAt = performance.now();
    this.last = undefined;
  }

  read(): Reading {
    const start = performance.now();
    if (this.last && start < this.last.until) return this.last.reading;
    const reading = holdsStoryInFrame() ? NOTHING_TO_READ : this.readAfresh();
    const now = performance.now();
    // One slow reading may only mean that the computer was busy.
    const restMs = Math.min(Math.min(this.costMs, now - start) * REST.perCost, REST.mostMs);
    this.costMs = now - start;
    this.last = { reading, until: this.last && now - this.turnedAt > REST.afterTurnMs ? now + restMs : 0 };
    return reading;
  }

  private readAfresh(): Reading {
    const found = this.survey(this.lessons);
    const { history, onward } = this.waysOn;
    const lines = withTheirSpeakers(history.withoutFading(this.news.among(found.lines)), found.lines);
    const clip = clipIn([document.body]);
    const ways = this.waysOn.find({
      found,
      fresh: lines,
      hasNewText: this.news.hasCome,
      isClipPlaying: clip?.paused === false,
      lessons: this.lessons,
    });
    const { step, probe } = ways;
    const isTimed = history.cameDuring(clip);
    const typedTo = withCommandLine(found.fields, ways.options);
    // A round keeps the suggestions that it opened with, so a command line waits for its buttons.
    if (typedTo && ways.areSettling) typedTo.fields = [];
    const { fields, options } = typedTo ?? {
      fields: this.freshFields(found.fields, ways.options.length > 0),
      options: this.withPlay(ways.options, clip),
    };
    const hasBegun =
      (this.hasOffered ||= options.length + fields.length > 0) || onward.isProven || clip !== undefined;
    const isFollowed = referrer().startsWith(`${location.origin}/`);
    const timer = refreshTimer();
    const story: Story = {
      lines,
      fields,
      hasPrivateField: found.hasPrivateField && options.length < 2,
      moment: mediaIn([document.body]).join(),
      clip: isTimed ? undefined : clip,
      accumulates: this.news.isTranscript,
      isFilm: clip && shareOf(clip) > FILM_SHARE,
      isUnreadable: isPainted(lines.map(({ text }) => text).join('')) || !(hasBegun || isFollowed),
      timer,
      isWaiting: ways.isRunning,
      mayMoveOn: timer ? 'surely' : 'perhaps',
      probe,
    };
    return {
      video: clip ?? largestVideo(document),
      choice: {
        options: toldApart(options, found.lines),
        question: lines.at(-1)?.isSpeaker ? '' : questionOf(lines),
        timing: isTimed && options.length > 1 ? 'runs-on' : 'waits',
      },
      steps: step && [step],
      story,
    };
  }

  /** Adds "Play the video" for an unstarted film among other links. If the room picks it, those links become furniture. */
  private withPlay(options: FoundOption[], clip: HTMLVideoElement | undefined): FoundOption[] {
    if (options.length === 0 || !isUnstarted(clip) || clip.autoplay || shareOf(clip) < PREVIEW_SHARE)
      return options;
    // The page has a Play button of its own, or the video is an option's picture.
    if (options.some((option) => leadsOn(option) || option.element.contains(clip))) return options;
    const play = playClip(clip);
    const act = (): void => {
      this.furniture.addControls(options);
      play.act?.();
    };
    return [{ ...play, act }, ...options];
  }

  /** A setting that has stayed on the page while the story moved on is not asked for again. */
  private freshFields(fields: Field[], hasWays: boolean): Field[] {
    this.settings.shown = fields;
    const isOld = ({ element, name, typed }: Field): boolean =>
      !typed &&
      this.settings.standing.get(element) === name &&
      (hasWays || element.matches('[type="checkbox"]'));
    return this.news.hasCome ? fields.filter((field) => !isOld(field)) : fields;
  }
}
