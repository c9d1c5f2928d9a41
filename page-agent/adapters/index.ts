import type { Adapter } from './adapter';
import { attributes } from './attributes';
import { chapbook } from './chapbook';
import { choicescript } from './choicescript';
import { community } from './community';
import { h5pBranching } from './h5p-branching';
import { h5pCrossroads } from './h5p-crossroads';
import { h5pSlides } from './h5p-slides';
import { harlowe } from './harlowe';
import { ink } from './ink';
import { jellyfin } from './jellyfin';
import { monogatari } from './monogatari';
import { netflix } from './netflix';
import { reveal } from './reveal';
import { snowman } from './snowman';
import { sugarcane } from './sugarcane';
import { sugarcube } from './sugarcube';
import { youtube } from './youtube';

/** Where two find a choice on one page, the earlier wins. */
export const ADAPTERS: Adapter[] = [
  attributes,
  netflix,
  community,
  h5pBranching,
  h5pCrossroads,
  h5pSlides,
  harlowe,
  sugarcube,
  chapbook,
  snowman,
  sugarcane,
  ink,
  choicescript,
  monogatari,
  reveal,
  youtube,
  jellyfin,
];
