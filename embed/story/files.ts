// The files that were dropped with a story's page. No server has them, so each gets an address as a blob.
import { FileIndex, resolveAddress } from '../../shared/text/file-names';
import { Modules } from './modules';

const isStyle = (path: string): boolean => /\.css$/i.test(path);
const isScript = (path: string): boolean => /\.m?js$/i.test(path);
/** A page gets no address, because going there would leave the party behind. See pages.ts. */
const isPage = (path: string): boolean => /\.x?html?$/i.test(path);

/** Where markup or a style names a file: after `src=` or `href=`, or in `url()`. Twine stores its quotes as entities. */
const MENTION =
  /(\b(?:src|href|poster)\s*=\s*|\burl\(\s*)(?:(["']|&quot;|&#39;)(.{1,300}?)\2|([^\s"'()<>&]+))/gi;

/** The path that an address means, from the story's folder. Undefined if it leads out of that folder. */
function pathOf(address: string, from: string): string | undefined {
  const folder = 'story-folder/';
  const target = resolveAddress(address, folder + from);
  return target?.isLocal && target.path.startsWith(folder) ? target.path.slice(folder.length) : undefined;
}

export class StoryFiles {
  private readonly addresses = new FileIndex<string>();
  /** Each file's path as it was dropped, so that two spellings of one import load one module. */
  private readonly paths = new FileIndex<string>();
  private readonly modules = new Modules();
  private readonly pages = new FileIndex<Blob>();

  /** `shown` is the path of the page on show. */
  private constructor(private readonly shown: string) {}

  static async of(given: Map<string, Blob>, shown = ''): Promise<StoryFiles> {
    const files = new StoryFiles(shown);
    for (const [path, blob] of given) if (isPage(path)) files.pages.set(path, blob);
    const wanted = [...given].filter(([path]) => !isPage(path));
    for (const [path, blob] of wanted) files.add(path, blob);
    for (const [path, blob] of wanted.filter(([each]) => isScript(each))) {
      const code = await blob.text().catch(() => '');
      const linked = files.withBareImports(code, path);
      if (linked !== code) files.add(path, new Blob([linked], { type: 'text/javascript' }));
    }
    // A relative address inside a blob leads nowhere, so each style sheet is rewritten with absolute ones.
    for (const [path, blob] of wanted.filter(([each]) => isStyle(each))) {
      const style = files.withAddresses(await blob.text().catch(() => ''), path);
      files.add(path, new Blob([style], { type: 'text/css' }));
    }
    return files;
  }

  /** The page that a link has led to. Undefined for the story's first page, which the player sends as text. */
  get page(): Blob | undefined {
    return this.pages.get(this.shown);
  }

  /** The path of the dropped page that a link leads to, if it leads to one. */
  pagePathOf(href: string): string | undefined {
    const path = pathOf(href, this.shown)?.replace(/(^|\/)$/, '$1index.html');
    return path !== undefined && this.pages.get(path) ? path : undefined;
  }

  /** The blob's address, for one that is relative to the file at `from`, or else to the page. */
  addressOf(relative: string, from = this.shown): string | undefined {
    return this.addresses.get(pathOf(relative, from) ?? '');
  }

  /** The text with each mention of a dropped file replaced by its address. */
  withAddresses(text: string, from = this.shown): string {
    return text.replace(MENTION, (mention, lead: string, quote = '', quoted?: string, bare?: string) => {
      const address = this.addressOf(quoted ?? bare ?? '', from);
      return address ? lead + quote + address + quote : mention;
    });
  }

  /** The page's markup, ready to be written into the frame. */
  linked(html: string): string {
    const page = this.withAddresses(this.withBareImports(html, this.shown));
    return this.modules.withImportMap(page, (path) => this.addresses.get(path));
  }

  private withBareImports(code: string, from: string): string {
    return this.modules.withBareImports(code, (address) => this.paths.get(pathOf(address, from) ?? ''));
  }

  private add(path: string, blob: Blob): void {
    this.paths.set(path, path);
    this.addresses.set(path, URL.createObjectURL(blob));
  }
}
