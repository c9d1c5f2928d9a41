// What the page changes in an open round: its wording, its deadline, and whether it holds the video.
import type { Choice } from '../../protocol/page';
import type { Round } from '../room';

/** Voting closes this long before the player's own deadline, so that the click lands. */
const CLICK_MARGIN_MS = 700;
const MARGIN_PER_DIGIT_MS = 80;

export function setHold(round: Round, holdsVideo: boolean): void {
  round.holdsVideo = holdsVideo;
}

export function followChoice(round: Round, choice: Choice, now: number): void {
  round.question = choice.question;
  round.questionPhrase = choice.questionPhrase;
  if (!round.typed && choice.options.length >= round.options.length) round.options = choice.options;
  // Somebody has pressed Play on the held film, so its own deadline counts from here on.
  if (choice.playedOn) round.holdsVideo = false;
  if (!choice.deadline || round.holdsVideo) return;
  const remainingMs = choice.deadline.remainingMs - CLICK_MARGIN_MS - MARGIN_PER_DIGIT_MS * round.digits;
  const totalMs = Math.max(remainingMs, round.pace === 'timed' ? (round.timer?.totalMs ?? 0) : 0);
  round.timer = { remainingMs, totalMs, at: now, running: choice.deadline.running };
  round.pace = 'timed';
  round.allVotedAt = null;
}
