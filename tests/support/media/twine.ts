// Compiles Twee against Twine's real story formats, which are not part of the project.
import { createHash } from 'node:crypto';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { ROOT } from '../../../scripts/bootstrap/dependencies.mjs';
import { escaped } from './twine-film';

const FORMATS = join(ROOT, '../shared/cases/stories/formats');

/** A format's file is a call, with an object that is not always JSON. */
function templateOf(format: string): string {
  const folder = readdirSync(FORMATS).find((name) => name.startsWith(format.toLowerCase())) ?? format;
  let template = '';
  const storyFormat = ({ source }: { source: string }): string => (template = source);
  runInNewContext(readFileSync(join(FORMATS, folder, 'format.js'), 'utf8'), { window: { storyFormat } });
  return template;
}

/** The published page for `twee`, which starts at the passage named `start`. */
export function compileTwee(twee: string, format: string, start = 'Start'): string {
  const passages = twee
    .split(/^:: */m)
    .slice(1)
    .map((block) => {
      const [, name = '', tags = '', text = ''] = /^([^[{\n]*)(?:\[(.*?)\])?.*\n?([^]*)/.exec(block) ?? [];
      return { name: name.trim(), tags, text: text.trimEnd() };
    });
  const tagged = (tag: string): string =>
    passages.flatMap(({ tags, text }) => (tags === tag ? text : [])).join('\n');
  // A format keeps a reader's place under the story's name.
  const title = `Story ${createHash('sha256').update(twee).digest('hex').slice(0, 8)}`;
  const data = [
    `<tw-storydata name="${title}" startnode="${passages.findIndex(({ name }) => name === start) + 1}" format="${format}" ifid="0" options="" hidden>`,
    `<style role="stylesheet" id="twine-user-stylesheet" type="text/twine-css">${tagged('stylesheet')}</style>`,
    `<script role="script" id="twine-user-script" type="text/twine-javascript">${tagged('script')}</script>`,
    ...passages.map(({ name, tags, text }, index) =>
      /^(script|stylesheet)$/.test(tags)
        ? ''
        : `<tw-passagedata pid="${index + 1}" name="${escaped(name)}" tags="${tags}">${escaped(text)}</tw-passagedata>`,
    ),
    '</tw-storydata>',
  ].join('');
  return templateOf(format)
    .replaceAll('{{STORY_NAME}}', title)
    .replace('{{STORY_DATA}}', () => data);
}
