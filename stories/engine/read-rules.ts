import * as v from 'valibot';
import { constant, named, readExpression } from './expression';
import { readChoice } from './read-choice';
import { SCOPES, readGate, readImpression, readWrites } from './read-writes';
import { dig, fields, isFields, list, mapEntries, milliseconds, name, shaped, type Fields } from './shape';
import {
  StoryError,
  type ConditionalWrites,
  type GroupMember,
  type Moment,
  type Rules,
  type Variables,
} from './story';

const RulesFields = v.object({
  momentsBySegment: fields,
  segmentGroups: v.optional(fields),
  preconditions: v.optional(fields),
  segmentState: v.optional(fields),
  stateHistory: v.optional(fields, {}),
});
const MomentFields = v.object({ startMs: milliseconds, id: v.optional(name) });
const MemberFields = v.object({ segment: v.optional(name), segmentGroup: v.optional(name) });

function readInitialVariables(history: Fields): Variables {
  const scoped = SCOPES.some((scope) => isFields(history[scope]));
  const writes = readWrites(scoped ? history : { persistent: history }, 'stateHistory');
  return Object.fromEntries(
    writes.map(({ variable, value }) => {
      if (value.kind !== 'value') throw new StoryError(`stateHistory should give ${variable} a plain value.`);
      return [variable, value.value];
    }),
  );
}

function readMember(raw: unknown, where: string, preconditions: Rules['preconditions']): GroupMember {
  if (typeof raw === 'string')
    return { segment: raw, when: preconditions.has(raw) ? named(raw) : constant(true) };
  const { segment, segmentGroup } = shaped(MemberFields, raw, where);
  const when = readGate(raw, where);
  if (segment !== undefined) return { segment, when };
  if (segmentGroup !== undefined) return { group: segmentGroup, when };
  throw new StoryError(`${where} names neither a segment nor a segmentGroup.`);
}

/** Many moments may share one choice point, whose list of options is indexed once. */
const listedIds = new WeakMap<unknown[], Set<unknown>>();

function lists(listed: unknown[], id: unknown): boolean {
  if (!listedIds.has(listed)) listedIds.set(listed, new Set(listed));
  return !!listedIds.get(listed)?.has(id);
}

/** Returns a moment's question. A fake choice shares its id with a real one, so the choice point must list one of its options. */
function questionOf(moment: unknown, choicePoint: unknown): string {
  const question = dig(choicePoint, 'description');
  const listed = dig(choicePoint, 'choices');
  const ids = [dig(moment, 'choices')].flat().map((option) => dig(option, 'id'));
  const isAnothers = Array.isArray(listed) && listed.length > 0 && !ids.some((id) => lists(listed, id));
  return typeof question === 'string' && !isAnothers ? question : '';
}

function readMoment(raw: unknown, where: string, segment: string, choicePoints: unknown): Moment {
  const { startMs, id = segment } = shaped(MomentFields, raw, where);
  const point = dig(choicePoints, id) ?? dig(choicePoints, segment);
  return {
    startMs,
    when: readGate(raw, where),
    writes: readImpression(raw, where),
    choice: readChoice(raw, where, questionOf(raw, point)),
    showsEndScreen: dig(raw, 'action', 'type') === 'exitToPostPlay',
  };
}

function readEntryWrites(raw: unknown, where: string): ConditionalWrites[] {
  return [raw].flat().map((entry, index) => {
    const at = `${where}.${index}`;
    const writes = [...readWrites(dig(entry, 'data') ?? entry, `${at}.data`), ...readImpression(entry, at)];
    return { when: readGate(entry, at), writes };
  });
}

/** Reads the moments object, once it is out of its wrapping. */
export function readRules(raw: unknown): Rules {
  const file = shaped(RulesFields, raw, '');
  const choicePoints = ['choicePointNavigatorMetadata', 'playerControls']
    .map((holder) => dig(raw, holder, 'choicePointsMetadata', 'choicePoints'))
    .find(Boolean);
  const preconditions = mapEntries(file.preconditions, 'preconditions', readExpression);
  return {
    preconditions,
    initialVariables: readInitialVariables(file.stateHistory),
    entryWrites: mapEntries(file.segmentState, 'segmentState', readEntryWrites),
    groups: mapEntries(file.segmentGroups, 'segmentGroups', (members, where) =>
      shaped(list, members, where).map((member, index) =>
        readMember(member, `${where}.${index}`, preconditions),
      ),
    ),
    moments: mapEntries(file.momentsBySegment, 'momentsBySegment', (moments, where, segment) =>
      shaped(list, moments, where)
        .map((moment, index) => readMoment(moment, `${where}.${index}`, segment, choicePoints))
        .sort((a, b) => a.startMs - b.startMs),
    ),
  };
}
