// Gathers the facts that offers.ts decides by, from the page and from what its options have done so far.
import type { Lesson } from '../../shared/page-link/lesson';
import type { FoundOption } from '../adapters/adapter';
import { pendingTimers } from '../main-world/timers';
import { leadsToStart } from '../story/ending';
import type { Line } from '../story/parts';
import { taughtIn, taughtStep } from './corrections';
import { Fruitless } from './fruitless';
import { leadsOn } from './meaning';
import { type Facts, type OfferKind, offerFor } from './offers';
import { Onward } from './onward';
import { OptionHistory } from './option-history';
import { Pace } from './pace';
import { Staying } from './staying';
import type { Survey } from './survey';
import { SAYS_THE_END } from './vocabulary';

/** A Continue button that does nothing once may only have been busy. */
const TRIES_TO_RUN_OUT = 2;

interface Ways {
  options: FoundOption[];
  step?: FoundOption;
  probe?(): void;
  /** The story has options, which are held back because more may be coming. */
  areSettling?: boolean;
  /** The story is adding lines by itself. */
  isRunning?: boolean;
}

interface Look {
  found: Survey;
  /** The lines that are new since the last choice. */
  fresh: Line[];
  hasNewText: boolean;
  isClipPlaying: boolean;
  lessons: Lesson[];
}

export class WaysOn {
  readonly history = new OptionHistory();
  readonly onward = new Onward();
  private readonly staying = new Staying();
  private readonly fruitless = new Fruitless();
  private readonly pace = new Pace();

  turn(target: Node | undefined): void {
    for (const memory of [this.history, this.onward, this.pace]) memory.turn();
    this.staying.turn(target);
    this.fruitless.turn(target);
  }

  find({ found, fresh, hasNewText, isClipPlaying, lessons }: Look): Ways {
    const { lines, restart } = found;
    const shown = this.history.withoutPassed(found.options, lines, fresh);
    this.onward.noteOptions(shown);
    this.history.noteText(lines);
    const mayClick = !isClipPlaying && found.fields.length === 0;
    const click = mayClick ? this.onward.find({ ...found, lines: fresh }, this.pace.isChat) : undefined;
    const { own, doubted } = this.withoutControls(shown, lines, hasNewText, lessons);
    const times = this.fruitless.timesOf(shown, lines);
    const timesInVain = (option: FoundOption): number => times[shown.indexOf(option)] ?? 0;
    const untried = doubted.filter((option) => timesInVain(option) === 0);
    const hasOptions = own.length > 0;
    const taught = hasOptions ? undefined : taughtStep(lessons);
    // What follows a clip is the start of a passage, and not a late line.
    if (isClipPlaying) this.pace.turn();
    const isRunning = this.pace.isRunning(
      { lines: lines.map(({ text }) => text), labels: own.map(({ label }) => label) },
      pendingTimers(),
    );
    const offer = offerFor({
      // Options over a clip, or beside a field, are never kept waiting.
      isRunning: isRunning && mayClick,
      hasOptions,
      ...this.futilityOf(own, timesInVain),
      hasDoubted: untried.length > 0,
      hasRestart: restart !== undefined,
      isRestartNew: restart?.isNew === true,
      saysTheEnd: fresh.some(({ text }) => SAYS_THE_END.test(text)),
      hasTaughtStep: taught !== undefined,
      isClipPlaying,
      clickAdvances: click?.isLikely === true,
      isPoster: click?.isPoster === true,
      areLeftOver: this.history.areLeftOver(own),
      clickHasAdvanced: this.onward.isProven,
      broughtNothing: this.history.broughtNothing(hasNewText),
    });

    const lists: Partial<Record<OfferKind, FoundOption[]>> = {
      options: own,
      'options-and-click': own,
      restart: restart && [restart.option],
      doubted: untried,
      spare: found.spare,
    };
    const options = lists[offer] ?? [];
    const isLastResort = offer === 'spare' || offer === 'doubted' || offer === 'restart';
    if (!this.history.haveSettled(options, isLastResort, hasNewText) || (offer === 'nothing' && isRunning))
      return { options: [], areSettling: hasOptions, isRunning };
    if (offer === 'options-and-click' && click) return { options: [...own, click.option] };
    if (hasOptions) return { options };
    return {
      options,
      step: offer === 'click' ? click?.option : taught,
      probe: click && this.probeWith(click.option),
    };
  }

  /** A probe is a click that nobody chose. What it brings must not be taken for the story going on by itself. */
  private probeWith({ act }: FoundOption): () => void {
    return () => {
      this.pace.turn();
      act?.();
    };
  }

  /** What the host has taught is an option, however it behaves. */
  private withoutControls(
    shown: FoundOption[],
    lines: Line[],
    hasNewText: boolean,
    lessons: Lesson[],
  ): Record<'own' | 'doubted', FoundOption[]> {
    const taught = lessons.flatMap(taughtIn);
    const { story, doubted } = this.staying.sort(shown, lines, {
      byOption: hasNewText,
      byClick: this.onward.hasMovedOn,
    });
    const own = shown.filter((option) => story.includes(option) || taught.includes(option.element));
    return { own, doubted: doubted.filter((option) => !own.includes(option)) };
  }

  private futilityOf(
    own: FoundOption[],
    timesInVain: (option: FoundOption) => number,
  ): Pick<Facts, 'areFruitless' | 'haveRunOut'> {
    const ways = own.filter((option) => !leadsToStart(option));
    const triesFor = (option: FoundOption): number =>
      leadsOn(option) || this.staying.isProven(option) ? TRIES_TO_RUN_OUT : 1;
    const areFruitless = ways.length > 0 && ways.every((option) => timesInVain(option) >= triesFor(option));
    return {
      areFruitless,
      haveRunOut: areFruitless && ways.every((option) => this.staying.isProven(option)),
    };
  }
}
