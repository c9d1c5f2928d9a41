// docs/architecture.md describes the tree as it is, and ESLint keeps its layers apart.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const NOT_OURS = /^(\.|node_modules$|dist$|reports$|docs$)/;
const page = readFileSync('docs/architecture.md', 'utf8');

const foldersIn = (path: string) =>
  readdirSync(path, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !NOT_OURS.test(entry.name))
    .map(({ name }) => `${name}/`)
    .sort();

test('the table of folders names each folder, and each folder inside it', () => {
  const rows = [...page.matchAll(/^\| `([\w-]+\/)` \|.*\|(.*)\|$/gm)];
  const described = rows.map(([, folder, inside]) => [
    folder,
    (inside.match(/(?<=`)[\w-]+\/(?=`)/g) ?? []).sort(),
  ]);
  expect(Object.fromEntries(described)).toEqual(
    Object.fromEntries(foldersIn('.').map((folder) => [folder, foldersIn(folder)])),
  );
});

test('every path that the manual names from the top of the project exists', () => {
  const pages = ['README.md', 'CONTRIBUTING.md', ...readdirSync('docs').map((name) => `docs/${name}`)];
  const text = pages.filter((name) => name.endsWith('.md')).map((name) => readFileSync(name, 'utf8'));
  const paths = text.join().match(new RegExp(`(?<=\`)(${foldersIn('.').join('|')})[\\w./-]+(?=\`)`, 'g'));
  expect(paths.length).toBeGreaterThan(20);
  // The guide to adapters makes this one up.
  expect(paths.filter((path) => !existsSync(path))).toEqual(['page-agent/adapters/lantern.ts']);
});

test.each([
  ['cli/story/a.ts', "import '../../stories/engine/walk';", []],
  ['cli/story/a.ts', "import '../../player/party';", ['project/layers']],
  ['cli/a.ts', "await import('../player/party');", ['project/layers']],
  ['stories/files/a.ts', "export * from '../../ui/words/player';", ['project/layers']],
  ['stories/a.ts', 'console.log(navigator);', ['no-restricted-globals']],
  ['ui/host/a.ts', "import '../../party/party';", []],
  ['ui/controls/a.ts', "import '../host/mount';", ['project/layers']],
  ['remote-web/a.ts', "import '../ui/host/mount';", ['project/layers']],
])('in %s, %s breaks %j', async (filePath, code, rules) => {
  const [{ messages }] = await new ESLint().lintText(code, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(rules);
});
