// Finds what a built script uses that some browser lacks, by MDN's compatibility data. A script has no types, so a
// member counts only if its name leaves no doubt: no older interface has it, and the script does not define it.
import { createRequire } from 'node:module';
import type { BrowserName, CompatData, Identifier } from '@mdn/browser-compat-data';
import ts from 'typescript';

export type Browsers = Partial<Record<BrowserName, number>>;

const data: CompatData = createRequire(import.meta.url)('@mdn/browser-compat-data');
const OWNERS = [...Object.entries(data.api), ...Object.entries(data.javascript.builtins)];
const ITERATORS = /^(keys|values|entries|matchAll)$/;

function isIn(browsers: Browsers, { __compat: feature }: Identifier): boolean {
  return Object.entries(browsers).every(([browser, oldest]) =>
    [feature?.support[browser as BrowserName] ?? []]
      .flat()
      .some(
        ({ version_added: added, flags, prefix, alternative_name: alias }) =>
          !flags && !prefix && !alias && parseFloat(String(added).replace('≤', '')) <= oldest,
      ),
  );
}

/** The names of globals, of members with and without their owners, and of options, that some of the browsers lack. */
function namesLacking(browsers: Browsers) {
  const [globals, statics, members, options, present] = Array.from({ length: 5 }, () => new Set<string>());
  for (const [owner, features] of OWNERS) {
    if (!isIn(browsers, features)) globals.add(owner);
    for (const [key, feature] of Object.entries(features) as [string, Identifier][]) {
      if (key === '__compat') continue;
      const name = key.replace(/_static$/, '');
      if (isIn(browsers, feature)) present.add(name);
      else {
        statics.add(`${owner}.${name}`);
        members.add(name);
        if (owner === 'Window') globals.add(name);
      }
      for (const [part, detail] of Object.entries(feature) as [string, Identifier][]) {
        const option = /^options_(\w+)_parameter$/.exec(part)?.[1];
        if (option && !isIn(browsers, detail)) options.add(`${name}({ ${option} })`);
      }
    }
  }
  for (const name of present) members.delete(name);
  return { globals, statics, members, options };
}

export function tooNewFor(browsers: Browsers): (script: string) => string[] {
  const lacking = namesLacking(browsers);
  return (script) => {
    const found = new Set<string>();
    const defined = new Set<string>();

    function inspectCall({ expression: callee, arguments: given }: ts.CallExpression | ts.NewExpression) {
      if (ts.isIdentifier(callee) && lacking.globals.has(callee.text)) found.add(callee.text);
      if (!ts.isPropertyAccessExpression(callee)) return;
      const { expression: target, name } = callee;
      const owner = ts.isIdentifier(target) ? target.text : '';
      if (lacking.statics.has(`${owner}.${name.text}`)) found.add(`${owner}.${name.text}`);
      else if (lacking.globals.has(owner)) found.add(owner);
      else if (isIterator(target) && lacking.statics.has(`Iterator.${name.text}`))
        found.add(`Iterator.${name.text}`);
      else if (lacking.members.has(name.text)) found.add(name.text);
      for (const option of given?.filter(ts.isObjectLiteralExpression).flatMap((each) => each.properties) ??
        []) {
        const use = `${name.text}({ ${option.name?.getText()} })`;
        if (lacking.options.has(use)) found.add(use);
      }
    }

    function visit(node: ts.Node): void {
      if ((ts.isCallExpression(node) || ts.isNewExpression(node)) && !isGuarded(node)) inspectCall(node);
      const name = nameDefinedBy(node);
      if (name) defined.add(name);
      ts.forEachChild(node, visit);
    }

    visit(ts.createSourceFile('script.js', script, ts.ScriptTarget.Latest, true));
    return [...found].filter((name) => !defined.has(name)).sort();
  };
}

/** As in `a.b?.()`, or in a branch whose condition looks for `b` without calling it. */
function isGuarded(call: ts.CallExpression | ts.NewExpression): boolean {
  if (!ts.isPropertyAccessExpression(call.expression)) return false;
  if (ts.isCallExpression(call) && call.questionDotToken) return true;
  const { text: name } = call.expression.name;
  const branching = ts.findAncestor(
    call,
    (node) => ts.isIfStatement(node) || ts.isConditionalExpression(node),
  );
  const condition = branching?.forEachChild((first) => first.getText()) ?? '';
  return condition.includes(`.${name}`) && !condition.includes(`.${name}(`);
}

/** As in `map.values()`. `Object.values(map)` has an argument, and is an array. */
const isIterator = (node: ts.Node): boolean =>
  ts.isCallExpression(node) &&
  ts.isPropertyAccessExpression(node.expression) &&
  ITERATORS.test(node.expression.name.text) &&
  (node.arguments.length === 0 || node.expression.name.text === 'matchAll');

function nameDefinedBy(node: ts.Node): string | undefined {
  if (ts.isClassElement(node) || ts.isObjectLiteralElement(node)) return node.name?.getText();
  const isAssignment = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return isAssignment && ts.isPropertyAccessExpression(node.left) ? node.left.name.text : undefined;
}
