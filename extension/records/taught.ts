// Rules for players that the host has taught. A rule is a site and CSS selectors: data, never code.
import * as v from 'valibot';
import { parseJson } from '../../shared/bytes';
import { parseSite } from '../../shared/transport/config';
import { decodeUnicode } from '../../shared/text/encoding';
import { Lesson } from '../../shared/page-link/lesson';
import { StoredRecord } from '../../shared/stored-record';
import { t } from '../../ui/words/host';
import { selectorsOf } from '../../shared/page-link/lesson-selectors';
import { lastingStore } from './stores';

const MAX_RULES = 1000;

const Rule = v.object({
  origin: v.pipe(
    v.string(),
    v.check((origin) => parseSite(origin) === origin, 'not a site address such as https://example.org'),
  ),
  ...Lesson.entries,
});
export type Rule = v.InferOutput<typeof Rule>;

export const TaughtRules = v.object({
  version: v.literal(1),
  rules: v.pipe(v.array(Rule), v.maxLength(MAX_RULES)),
});
export const taughtRecord = new StoredRecord(lastingStore, 'taught', TaughtRules);

const partsOf = ({ origin, selector, next, text, without }: Rule): string =>
  JSON.stringify([
    origin,
    selector,
    next,
    text,
    without?.map((removal) => [removal.selector, removal.label]),
  ]);
const same = (a: Rule, b: Rule): boolean => partsOf(a) === partsOf(b);

export const readRules = async (): Promise<Rule[]> => (await taughtRecord.read())?.rules ?? [];

/** False, with nothing changed, when there is no room for them. */
export async function addRules(added: Rule[]): Promise<boolean> {
  const all = [...(await readRules()), ...added];
  // A later rule overrules an earlier one, so one that is taught again moves to the end.
  const parts = all.map(partsOf);
  const rules = all.filter((rule, index) => parts.lastIndexOf(partsOf(rule)) === index);
  return rules.length <= MAX_RULES && taughtRecord.write({ version: 1, rules });
}

export async function deleteRule(rule: Rule): Promise<void> {
  await taughtRecord.write({ version: 1, rules: (await readRules()).filter((other) => !same(rule, other)) });
}

/** The rules in an exported file, however an editor has re-saved it, or what is wrong with it. */
export function parseRulesFile(bytes: Uint8Array, isSelector: (text: string) => boolean): Rule[] | string {
  const json = parseJson(decodeUnicode(bytes));
  if (json === undefined) return t('notJson');
  const file = v.safeParse(TaughtRules, json);
  if (!file.success)
    return t('wrongPart', { part: v.getDotPath(file.issues[0]) ?? 'JSON', detail: file.issues[0].message });
  const broken = file.output.rules.flatMap(selectorsOf).find((selector) => !isSelector(selector));
  return broken ? t('notASelector', { text: broken }) : file.output.rules;
}
