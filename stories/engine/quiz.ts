import { dig, isFields } from './shape';
import { StoryError } from './story';

const QUIZ_KEYS = ['correctIndex', 'answerSequence'];
const QUIZ_TYPE = /trivia|quiz|cat.?burglar/i;

function quizSign(part: unknown): string | undefined {
  const type = dig(part, 'type');
  if (typeof type === 'string' && QUIZ_TYPE.test(type)) return `the type "${type}"`;
  const key = QUIZ_KEYS.find((each) => dig(part, each) !== undefined);
  return key && `"${key}"`;
}

/** Some titles branch by rules that are not in their files. Playing them would go wrong silently. */
export function refuseOtherRules(root: unknown): void {
  const bySegment = dig(root, 'momentsBySegment');
  const moments = isFields(bySegment) ? Object.values(bySegment).flat() : [];
  const parts = [root, ...moments, ...moments.flatMap((moment) => dig(moment, 'choices'))];
  const sign = parts.map(quizSign).find(Boolean);
  if (sign)
    throw new StoryError(`It is a quiz title (it has ${sign}), and this player cannot score quizzes.`);
  const type = dig(root, 'type');
  if (typeof type === 'string' && /battle.?kitty/i.test(type))
    throw new StoryError('It is Battle Kitty, which has rules of its own that this player lacks.');
}
