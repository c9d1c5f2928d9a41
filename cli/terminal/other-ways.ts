// What the terminal says when the command has not opened a browser with the extension.
import { DEFAULT_PORT } from '../../shared/transport/config';

export function ownChromeSteps(extension: string, site: string, page: string): string {
  const steps = [
    'Open chrome://extensions and turn on Developer mode.',
    `Choose "Load unpacked" and pick ${extension}`,
    ...(site.endsWith(`:${DEFAULT_PORT}`)
      ? []
      : [`In the extension's options, set the site address to ${site}`]),
    `Open ${page}`,
  ];
  return ['To host from your own Chrome:', ...steps.map((step, index) => `  ${index + 1}. ${step}`)].join(
    '\n',
  );
}

/** `wanted` is the page of another site that was named with --open. */
export function pageHostNotice(address: string, isOpened: boolean, wanted?: string): string {
  return [
    isOpened ? `The party is in your default browser: ${address}` : `To host in any browser, open ${address}`,
    `Without the extension, nobody can vote on ${wanted ?? "other people's sites, such as Netflix or YouTube"}, ` +
      'and the party ends with its tab.',
  ].join('\n');
}
