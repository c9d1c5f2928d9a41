import type { Choice, Option, Story, Write } from './story';

export const NO_VOTE_MATTERS =
  'No vote can change anything: the story has no choice whose options lead different ways.';

/** The names of the variables that some condition or sum reads. */
function variablesRead({ moments, groups, preconditions, entryWrites }: Story): Set<string> {
  const names = new Set<string>();
  const parts = new Set<object>(
    [moments, groups, preconditions, entryWrites].flatMap((rules) => [...rules.values()]),
  );
  for (const part of parts) {
    if ('kind' in part && part.kind === 'variable' && 'name' in part) names.add(String(part.name));
    for (const inner of Object.values(part))
      if (typeof inner === 'object' && inner !== null) parts.add(inner);
  }
  return names;
}

/** Whether the answer to any choice can lead elsewhere than another answer does, now or later. */
export function doVotesMatter(story: Story): boolean {
  const read = variablesRead(story);

  function matters({ options, code, timeoutSegment }: Choice, id: string): boolean {
    const onward = story.groups.has(id) ? undefined : story.segments.get(id)?.defaultNext;
    const targetOf = ({ segment, group }: Omit<Option, 'label'>): string | undefined =>
      segment ?? group ?? onward;
    const effectOf = (writes: Write[]): string =>
      JSON.stringify(writes.filter(({ variable }) => read.has(variable)));
    const answers = options.flatMap(({ base, overrides }) => [
      base,
      ...overrides.map(({ option }) => option),
    ]);
    const fixed = [timeoutSegment, code?.success, code?.failure].flatMap((segment) =>
      segment === undefined ? [] : { segment, writes: [] },
    );
    const all = [...answers, ...fixed];
    // An option and its overrides often share one list of writes.
    const lists = [...new Set(all.map(({ writes }) => writes))];
    return new Set(all.map(targetOf)).size > 1 || new Set(lists.map(effectOf)).size > 1;
  }

  return [...story.moments].some(([id, moments]) =>
    moments.some(({ choice }) => choice && matters(choice, id)),
  );
}
