import * as v from 'valibot';
import { MAX_DIGITS } from '../../shared/limits';
import { readPicture } from './read-picture';
import { readCondition, readGate, readImpression } from './read-writes';
import { fields, milliseconds, name, shaped, type Fields } from './shape';
import { StoryError, type Choice, type Option, type OptionRule } from './story';

const OptionFields = v.object({
  text: v.optional(name, ''),
  segmentId: v.optional(name),
  sg: v.optional(name),
  id: v.fallback(v.optional(name), undefined),
  accessibilityDescription: v.fallback(v.string(), ''),
});

const RuleFields = v.looseObject({
  default: v.optional(fields),
  overrides: v.optional(v.array(v.looseObject({ data: v.optional(fields) })), []),
});

const ChoiceFields = v.object({
  startMs: milliseconds,
  endMs: v.optional(milliseconds),
  uiDisplayMs: v.optional(milliseconds),
  uiHideMs: v.optional(milliseconds),
  hideTimeoutUiMs: v.optional(milliseconds),
  type: v.fallback(v.string(), ''),
  choices: v.optional(v.array(fields)),
  choiceSets: v.fallback(v.array(v.array(fields)), []),
  defaultChoiceIndex: v.optional(v.pipe(v.number(), v.integer()), 0),
  timeoutSegment: v.optional(v.object({ segmentId: v.optional(name) })),
  config: v.optional(v.object({ disableImmediateSceneTransition: v.optional(v.boolean()) })),
  inputConfig: v.optional(
    v.object({
      sequence: v.pipe(
        name,
        v.regex(new RegExp(`^\\d{1,${MAX_DIGITS}}$`), `should be 1 to ${MAX_DIGITS} digits`),
      ),
      successSegmentId: name,
      failSegmentId: name,
    }),
  ),
});

/** Each override repeats its option, so their number multiplies the work of checking a story. */
const MAX_OVERRIDES = 32;
/** The fields that make an option, but for its writes. */
const OPTION_KEYS = [...Object.keys(OptionFields.entries), 'image', 'icon', 'background'];

function readOption(raw: Fields, where: string, writes = readImpression(raw, where)): Option {
  const { text, segmentId, sg, id, accessibilityDescription } = shaped(OptionFields, raw, where);
  return {
    id,
    label: text.trim() || accessibilityDescription.trim(),
    picture: readPicture(raw),
    segment: segmentId || undefined,
    group: sg || undefined,
    writes,
  };
}

/** Merges `over` into `under`. If `over` names a segment or a group, it replaces both of those fields. */
function layered(under: Fields, over: Fields = {}): Fields {
  const retargets = 'segmentId' in over || 'sg' in over;
  return { ...under, ...(retargets && { segmentId: undefined, sg: undefined }), ...over };
}

function readOptionRule(raw: Fields, where: string): OptionRule {
  const rule = shaped(RuleFields, raw, where);
  const base = layered(raw, rule.default);
  if (rule.overrides.length > MAX_OVERRIDES)
    throw new StoryError(`${where} has more than ${MAX_OVERRIDES} overrides.`);
  const option = readOption(base, where);
  const inherited = Object.fromEntries(OPTION_KEYS.map((key) => [key, base[key]]));
  return {
    base: option,
    overrides: rule.overrides.map((override, index) => {
      const { data = {} } = override;
      const writes = 'impressionData' in data ? undefined : option.writes;
      return {
        when: readGate(override, `${where}.overrides.${index}`),
        option: readOption(layered(inherited, data), `${where}.overrides.${index}.data`, writes),
      };
    }),
    hidden: readCondition(base.exception || false, `${where}.exception`),
  };
}

/** The choice that a moment offers, if it offers one. */
export function readChoice(moment: unknown, where: string, question: string): Choice | undefined {
  const raw = shaped(ChoiceFields, moment, where);
  const { choiceSets, choices = choiceSets[0] ?? [], inputConfig, defaultChoiceIndex } = raw;
  if (choices.length === 0 && !inputConfig) return undefined;

  const showMs = raw.uiDisplayMs ?? raw.startMs;
  const hideMs = raw.uiHideMs ?? raw.hideTimeoutUiMs ?? raw.endMs;
  if (hideMs === undefined) throw new StoryError(`${where}.uiHideMS is missing.`);
  if (hideMs <= showMs)
    throw new StoryError(`${where} hides its options at ${hideMs} ms, before they show at ${showMs} ms.`);
  if (!inputConfig && !raw.timeoutSegment?.segmentId && !choices[defaultChoiceIndex])
    throw new StoryError(
      `${where}.defaultChoiceIndex is ${defaultChoiceIndex}, but the options are numbered 0 to ${choices.length - 1}.`,
    );
  return {
    question,
    showMs,
    hideMs,
    options: choices.map((option, index) => readOptionRule(option, `${where}.choices.${index}`)),
    isTemplate: raw.type === 'scene:cs_template',
    defaultIndex: defaultChoiceIndex,
    timeoutSegment: raw.timeoutSegment?.segmentId || undefined,
    playsOut: raw.config?.disableImmediateSceneTransition ?? false,
    code: inputConfig && {
      sequence: inputConfig.sequence,
      success: inputConfig.successSegmentId,
      failure: inputConfig.failSegmentId,
    },
  };
}
