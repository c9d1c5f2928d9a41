/** What the page draws of a play-through. It holds nothing secret: no target, no variable, no code. */
export interface View {
  phase: 'lobby' | 'playing' | 'ended';
  paused: boolean;
  choice?: ChoiceView;
  canGoBack: boolean;
  canSkip: boolean;
  /** Choices met so far, answered or not. */
  choicesMade: number;
  /** The end screen is up while credits still roll behind it. */
  creditsRolling: boolean;
  /** Why the film stopped short of an ending. */
  problem: string;
  /** Whether Try again might get past the problem. */
  canRetry: boolean;
}

export interface ChoiceView {
  /** New each time a choice appears, also across reloads. */
  id: string;
  question: string;
  options: { label: string; picture?: string }[];
  /** For a code: how many digits it has. */
  digits?: number;
  totalMs: number;
  /** Updated only when the video's clock jumps, starts or stops. */
  countdown: Countdown;
  /** Set once the choice is closed: the index of the option taken, or -1 if none was. */
  taken?: number;
}

export interface Countdown {
  remainingMs: number;
  speed: number;
}

export const lobbyView = (): View => ({
  phase: 'lobby',
  paused: false,
  choice: undefined,
  canGoBack: false,
  canSkip: false,
  choicesMade: 0,
  creditsRolling: false,
  problem: '',
  canRetry: false,
});

export const isOpen = (choice?: ChoiceView): boolean => choice !== undefined && choice.taken === undefined;
