// Some titles give an option only an `id`, which is the segment that it leads to. Bandersnatch has such options too,
// and there they are fake choices, which lead nowhere.
import { choicesOf, type Moment, type Option, type Story } from './story';

const hasTarget = ({ segment, group }: Option): boolean => segment !== undefined || group !== undefined;

/** Makes each such id a target, if it names a segment or a group. */
export function withIdTargets(story: Story): Story {
  const namesTargets = choicesOf(story).some(({ options }) => options.some(({ base }) => hasTarget(base)));

  function targeted(option: Option): Option {
    const { id = '' } = option;
    if (hasTarget(option)) return option;
    if (story.segments.has(id)) return { ...option, segment: id };
    return story.groups.has(id) ? { ...option, group: id } : option;
  }

  function withTargets(moment: Moment): Moment {
    const { choice } = moment;
    if (!choice || choice.code || (namesTargets && !choice.isTemplate)) return moment;
    const options = choice.options.map(({ base, overrides, hidden }) => ({
      base: targeted(base),
      overrides: overrides.map(({ when, option }) => ({ when, option: targeted(option) })),
      hidden,
    }));
    return { ...moment, choice: { ...choice, options } };
  }

  return {
    ...story,
    moments: new Map([...story.moments].map(([id, moments]) => [id, moments.map(withTargets)])),
  };
}
