import * as v from 'valibot';
import { StoryError } from './story';

export type Fields = Record<string, unknown>;

export const isFields = (raw: unknown): raw is Fields =>
  typeof raw === 'object' && raw !== null && !Array.isArray(raw);

export const fields = v.custom<Fields>(isFields, 'should be an object');
export const list = v.array(v.unknown());
export const name = v.pipe(v.union([v.string(), v.number()]), v.transform(String));
export const milliseconds = v.pipe(v.number(), v.finite(), v.minValue(0));

function complaint(issue: v.BaseIssue<unknown>): string {
  if (issue.input === undefined) return 'is missing';
  if (issue.type === 'custom' || issue.type === 'regex') return issue.message;
  return `should be ${issue.expected?.toLowerCase() ?? 'a finite number'}, not ${issue.received.slice(0, 40)}`;
}

/** Checks one object of a story file. Keys may end in `MS` or `Ms`, and null counts as absent. */
export function shaped<Schema extends v.GenericSchema>(
  schema: Schema,
  raw: unknown,
  where: string,
): v.InferOutput<Schema> {
  const tidy = isFields(raw)
    ? Object.fromEntries(
        Object.entries(raw).map(([key, value]) => [key.replace(/MS$/, 'Ms'), value ?? undefined]),
      )
    : raw;
  const result = v.safeParse(schema, tidy, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new StoryError(`${[where, v.getDotPath(issue)].filter(Boolean).join('.')} ${complaint(issue)}.`);
}

/** A name is repeated in every message about what it holds. */
const MAX_KEY_LETTERS = 1000;

/** Reads each entry of an object keyed by names that the story's author chose. */
export function mapEntries<T>(
  raw: Fields | undefined,
  where: string,
  read: (value: unknown, where: string, key: string) => T,
): Map<string, T> {
  const entries = Object.entries(raw ?? {});
  if (entries.some(([key]) => key.length > MAX_KEY_LETTERS))
    throw new StoryError(`${where} has a name of more than 1,000 letters.`);
  return new Map(entries.map(([key, value]) => [key, read(value, `${where}.${key}`, key)]));
}

/** Follows keys into nested objects; undefined where the trail ends. */
export const dig = (raw: unknown, ...keys: string[]): unknown =>
  keys.reduce((at, key) => (isFields(at) && Object.hasOwn(at, key) ? at[key] : undefined), raw);
