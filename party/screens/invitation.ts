import { create } from 'qrcode';
import { formatCode, joinLink } from '../../shared/protocol/code';
import type { Invitation, Qr } from '../../shared/page-link/messages';
import type { HostedRoom } from '../hosted-room';

const QUIET_ZONE = 3;

function qrOf(text: string): Qr {
  const { size, data } = create(text, { errorCorrectionLevel: 'M' }).modules;
  const squares = [...data].map((dark, index) =>
    dark ? `M${(index % size) + QUIET_ZONE} ${Math.floor(index / size) + QUIET_ZONE}h1v1h-1z` : '',
  );
  return { size: size + 2 * QUIET_ZONE, path: squares.join('') };
}

let cached: Invitation | undefined;

/** Null until the site has said which address phones should open. */
export function invitationTo(hosted: HostedRoom | undefined): Invitation | null {
  if (!hosted?.link.config) return null;
  const { joinUrl, tunnel } = hosted.link.config;
  if (tunnel && !joinUrl) return null;
  const site = joinUrl ?? hosted.site;
  const link = joinLink(site, hosted.code);
  if (cached?.link !== link) cached = { code: formatCode(hosted.code), site, link, qr: qrOf(link) };
  return cached;
}
