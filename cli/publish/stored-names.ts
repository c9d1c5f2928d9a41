// Hosts, archives and git disagree about letter case, accents, signs and long paths. So files are stored under plain
// names, and the list says which name the story knows each by.
import { extensionOf, stemOf } from '../../stories/files/names';

const LONGEST_STEM = 40;

const plain = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .slice(0, LONGEST_STEM)
    .replace(/^-|-$/g, '');

/** Gives out plain names for the files and folders of one folder. No name is given twice. */
export class StoredNames {
  private readonly taken = new Set<string>();

  forFile(path: string): string {
    const extension = plain(extensionOf(path));
    // A host may rewrite a page or redirect to it, and a Twine page is only read here, never shown.
    return this.unique(stemOf(path), `.${/^(x?html?|)$/.test(extension) ? 'txt' : extension}`);
  }

  forFolder(title: string): string {
    return this.unique(title, '');
  }

  private unique(wanted: string, ending: string): string {
    const stem = plain(wanted) || 'part';
    // Windows keeps these names for its devices, whatever their extension.
    const isFree = (name: string): boolean =>
      !this.taken.has(name) && !/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/.test(name);
    let name = stem + ending;
    for (let count = 2; !isFree(name); count++) name = `${stem}-${count}${ending}`;
    this.taken.add(name);
    return name;
  }
}
