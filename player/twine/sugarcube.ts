/** The `<<macro …>>` of SugarCube and Twine 1. */
import { STRING, linkIn, stringsIn } from './links';
import type { Rule, Scan } from './pieces';

const LINKS = /^(link|button|click|choice)$/;
/** Their bodies are code, in which two square brackets are no link. */
const CODE = /^(script|widget|silently|silent)$/;
/** These change only how their body looks, so its words are kept. */
const STYLE = /^(nobr|type|capture)$/;

function readMacro(scan: Scan, name: string, rest: string): void {
  const macro = `<<${name}>>`;
  const bracketed = /^\s*\[\[([^\]]+)\](\[.*\])?\]\s*$/.exec(rest);
  const link = bracketed?.[1] ? linkIn(bracketed[1]) : undefined;
  const [first, second] = link ? [link.label, link.target] : stringsIn(rest);
  const target = second ?? (name === 'choice' || name === 'goto' ? first : undefined);
  const ends = [`<</${name}>>`, `<<end${name}>>`].map((closer) => scan.source.indexOf(closer, scan.at));
  const end = ends.find((index) => index >= 0);

  if (LINKS.test(name) && first !== undefined && target !== undefined) {
    // Twine 1 names the passage first.
    const isReversed = name === 'choice' && !link;
    scan.add({ kind: 'link', label: isReversed ? target : first, target: isReversed ? first : target });
    if (bracketed?.[2]) scan.macros.add(macro);
  } else if (LINKS.test(name) && first !== undefined && end !== undefined)
    return scan.open({ closer: name, hides: true, link: { label: first, macro } });
  else if (!(name === 'goto' && target !== undefined && scan.goTo(target))) scan.macros.add(macro);

  if (end !== undefined && CODE.test(name)) scan.at = end;
  else if (end !== undefined) scan.open({ closer: name, hides: !STYLE.test(name) });
}

export const SUGARCUBE_RULES: Rule[] = [
  [
    /<<(?:\/|end)([\w-]+)\s*>>/y,
    (scan, [whole, name = '']) => scan.close(name) || whole.startsWith('<</') || CODE.test(name),
  ],
  [
    new RegExp(String.raw`<<\s*([a-z][\w-]*|[=-]|[$_]\w+)((?:${STRING}|[^"'>]|>(?!>))*|[^]*?)>>`, 'iy'),
    (scan, [, name = '', rest = '']) => readMacro(scan, name, rest),
  ],
  [/<<([a-z][\w-]*)\s.*/iy, (scan, [, name]) => scan.macros.add(`<<${name}>>`)],
];
