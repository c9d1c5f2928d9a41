// A page may hold several frames with a player, and the party follows one of them.
import * as v from 'valibot';
import type { Orders, PageToParty } from '../../shared/page-link/messages';
import { Page } from '../../shared/protocol/page';
import { parse } from '../../shared/protocol/parts';

const Report = v.object({ page: Page, fresh: v.boolean() });

/** Undefined for anything but a well-formed report. */
export const readReport = (message: unknown): PageToParty | undefined => parse(Report, message);

export const REFUSED_REPORT = 'a report from a page that is not well formed';

/** Only the followed frame is guarded or held. */
export const ordersFor = (isFollowed: boolean, orders: Orders): Orders =>
  isFollowed ? orders : { active: orders.active, guard: false, hold: false };
