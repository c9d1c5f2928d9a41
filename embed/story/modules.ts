// A module that is loaded from a blob cannot import by a relative address. So each such import is given a bare name,
// and an import map leads from that name to the blob. Unlike rewriting to the blob's address, this allows cycles.

const RELATIVE_IMPORT = /(\bfrom\s*|\bimport\s*(?:\(\s*)?)(["'])(\.{1,2}\/[^"'\n]{1,300})\2/g;

export class Modules {
  /** The bare name of each file that is imported, by its path. */
  private readonly names = new Map<string, string>();

  /** `pathOf` gives the path of the dropped file that an address means, if there is one. */
  withBareImports(code: string, pathOf: (address: string) => string | undefined): string {
    return code.replace(RELATIVE_IMPORT, (statement, lead: string, quote: string, address: string) => {
      const path = pathOf(address);
      if (path === undefined) return statement;
      const name = this.names.get(path) ?? `dropped-module-${this.names.size}`;
      this.names.set(path, name);
      return lead + quote + name + quote;
    });
  }

  /** The map goes first, but after the doctype: anything before that would put the page in quirks mode. */
  withImportMap(html: string, addressOf: (path: string) => string | undefined): string {
    if (this.names.size === 0) return html;
    const imports = Object.fromEntries([...this.names].map(([path, name]) => [name, addressOf(path)]));
    const doctype = /<!doctype[^>]*>/i.exec(html.slice(0, 2048));
    const at = doctype ? doctype.index + doctype[0].length : 0;
    return `${html.slice(0, at)}<script type="importmap">${JSON.stringify({ imports })}</script>${html.slice(at)}`;
  }
}
