// Keeps the room's round in step with what the page shows.
import type { Choice, Page } from '../protocol/page';
import { hasVoters } from './presence';
import { notePassage } from './reading';
import type { Room, Round, Context } from './room';
import { clickFor, closeRound, openRound, startTimer } from './rounds';
import { losePage, unshelve, withdrawChoice } from './shelf';

/** Voting closes this long before the player's own deadline, so that the click lands. */
const CLICK_MARGIN_MS = 700;
const MARGIN_PER_DIGIT_MS = 80;

function openChoice(room: Room, choice: Choice, context: Context): Round {
  const { key, question, options, digits, typed } = choice;
  const { extraSeconds, countdownSeconds } = room.settings;
  // An audience has to read, type and send, which a film's few seconds do not allow.
  const heldSeconds = extraSeconds || (room.sources ? countdownSeconds : 0);
  const held = choice.timing === 'film' && heldSeconds > 0 && hasVoters(room);
  const holdsVideo = held || choice.timing === 'runs-on';
  const round = openRound(
    room,
    { key, question, options, digits, pace: held ? 'held' : 'waits', holdsVideo, typed },
    context,
  );
  unshelve(room, round, choice, context.now);
  if (held) startTimer(round, heldSeconds * 1000, context.now);
  return round;
}

function updateRound(round: Round, choice: Choice, now: number): void {
  round.question = choice.question;
  if (!round.typed && choice.options.length >= round.options.length) round.options = choice.options;
  // From here on the film's own deadline counts, or the options would go with the ballots unused.
  if (choice.playedOn) round.holdsVideo = false;
  if (!choice.deadline || round.holdsVideo) return;
  const remainingMs = choice.deadline.remainingMs - CLICK_MARGIN_MS - MARGIN_PER_DIGIT_MS * round.digits;
  const totalMs = Math.max(remainingMs, round.pace === 'timed' ? (round.timer?.totalMs ?? 0) : 0);
  round.timer = { remainingMs, totalMs, at: now, running: choice.deadline.running };
  round.pace = 'timed';
  round.allVotedAt = null;
}

/** Opens or updates the round for the page's choice, unless it is decided or the host's own question is up. */
export function takeUpChoice(room: Room, context: Context): void {
  const choice = room.page?.choice;
  if (!choice || room.round?.key === null || room.settledKey === choice.key) return;
  updateRound(room.round ?? openChoice(room, choice, context), choice, context.now);
}

/** The film does not wait for the host's own question, unless it can be held for as long as that takes. */
function makeWay(room: Room, poll: Round, choice: Choice | null, context: Context): void {
  const timing = choice?.key === room.settledKey ? undefined : choice?.timing;
  poll.holdsVideo = timing === 'runs-on' && !choice?.playedOn;
  if (timing === 'film' || timing === 'wall') closeRound(room, context);
}

/** `page` is null when the party's tab has gone, as it does for a moment in a reload. */
export function showPage(room: Room, page: Page | null, context: Context): void {
  const before = room.page;
  room.page = page;
  if (room.ended) return;
  if (page?.playback !== before?.playback) room.activeAt = context.now;
  if (!page) return losePage(room, context.now);

  const { choice } = page;
  const { round, last } = room;
  room.title = page.title;
  notePassage(room, page.story?.passage ?? '', context.now);
  if (before && page.state !== before.state) room.recapShown = page.state === 'ended';
  // A choice on an end screen has had the recap's place.
  if (page.state === 'ended' && before?.choice && !choice) room.recapShown = true;
  if (round?.key === null) makeWay(room, round, choice, context);
  else if (round?.key !== choice?.key) withdrawChoice(room, context.now);

  if (last?.key && last.result.winner !== null) {
    // The worker may have been stopped between deciding and clicking. The page clicks each key at most once.
    if (last.key === choice?.key)
      context.effects.push(clickFor(last.key, last.result.winner, last.result, choice.typed));
  } else if (!choice) {
    // A choice that nobody voted on can be voted on after all, if the film is wound back to it.
    room.settledKey = null;
  }
  takeUpChoice(room, context);
}
