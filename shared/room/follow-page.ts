// Keeps the room's round in step with what the page shows.
import type { Choice, Page } from '../protocol/page';
import { hasVoters } from './presence';
import { notePassage } from './reading';
import type { Context, Room, Round } from './room';
import {
  type Opening,
  clickFor,
  closeRound,
  losePage,
  openRound,
  resumeRound,
  withdrawChoice,
} from './round/life';
import { followChoice, setHold } from './round/page';
import { followShowing } from './showing/life';

function openingFor(room: Room, offered: Choice): Opening {
  const { key, question, questionPhrase, options, digits, typed, timing } = offered;
  const { extraSeconds, countdownSeconds, talkItOver } = room.settings;
  // An audience has to read, type and send, which a film's few seconds do not allow.
  const heldSeconds = extraSeconds || (room.sources ? countdownSeconds : 0);
  const choice = { key, question, questionPhrase, options, digits, typed };
  if (timing === 'film' && talkItOver) return { ...choice, pace: 'waits', holdsVideo: true };
  return timing === 'film' && heldSeconds > 0 && hasVoters(room)
    ? { ...choice, pace: 'held', holdsVideo: true, heldMs: heldSeconds * 1000 }
    : { ...choice, pace: 'waits', holdsVideo: timing === 'runs-on' };
}

function beginRound(room: Room, choice: Choice, context: Context): Round {
  const opening = openingFor(room, choice);
  return resumeRound(room, opening, context.now) ?? openRound(room, opening, context);
}

/** Opens or updates the round for the page's choice, unless it is decided or the host's own question is up. */
export function takeUpChoice(room: Room, context: Context): void {
  const choice = room.page?.choice;
  if (!choice || room.round?.key === null || room.settledKey === choice.key) return;
  followChoice(room.round ?? beginRound(room, choice, context), choice, context.now);
}

/** A choice has appeared during the host's own question. It holds the video, or if it has a deadline closes the question. */
function meetChoiceWhileAsking(room: Room, question: Round, choice: Choice | null, context: Context): void {
  const timing = choice?.key === room.settledKey ? undefined : choice?.timing;
  const mayHold = timing === 'runs-on' || (timing === 'film' && room.settings.talkItOver === true);
  setHold(question, mayHold && !choice?.playedOn);
  if ((timing === 'film' || timing === 'wall') && !question.holdsVideo) closeRound(room, context);
}

/** `page` is null when the party's tab has gone, as it does for a moment in a reload. */
export function showPage(room: Room, page: Page | null, context: Context): void {
  const before = room.page;
  room.page = page;
  if (room.ended) return;
  if (page?.playback !== before?.playback) room.activeAt = context.now;
  if (!page) {
    losePage(room, context.now);
    return followShowing(room, null, context.now);
  }

  const { choice } = page;
  const { round, last } = room;
  room.title = page.title;
  notePassage(room, page.story?.passage ?? '', context.now);
  if (before && page.state !== before.state) room.recapShown = page.state === 'ended';
  // A story is played again by loading it anew.
  if (room.wasAtEnding && page.state !== 'ended') room.recapShown = false;
  room.wasAtEnding = page.state === 'ended';
  // A choice on an end screen hides the recap, which comes back when that choice has gone.
  if (page.state === 'ended' && before?.choice && !choice) room.recapShown = true;
  if (round?.key === null) meetChoiceWhileAsking(room, round, choice, context);
  else if (round?.key !== choice?.key) withdrawChoice(room, context.now);
  followShowing(room, page, context.now);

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
