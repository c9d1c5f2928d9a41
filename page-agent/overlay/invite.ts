import type { Live } from '../../shared/protocol/down';
import { colourOf } from '../../ui/guests/colours';
import { el, styled } from '../../ui/browser/element';
import type { Invitation, Overlay } from '../../shared/page-link/messages';
import { t } from '../../ui/words/screen';

const SVG = 'http://www.w3.org/2000/svg';

function qrPicture({ qr }: Invitation): SVGElement {
  const svg = document.createElementNS(SVG, 'svg');
  svg.setAttribute('viewBox', `0 0 ${qr.size} ${qr.size}`);
  svg.setAttribute('role', 'img');
  svg.setAttribute('aria-label', t('qrCode'));
  svg.appendChild(document.createElementNS(SVG, 'path')).setAttribute('d', qr.path);
  return svg;
}

function company({ present, people }: Live, named: boolean): HTMLElement {
  if (present === 0) return el('p.muted', t('nobodyYet'));
  if (!people || !named) return el('p.count', t('countHere', { count: present }));
  return el(
    'p.people',
    ...people.map(({ name, colour }) => styled(el('bdi', name), { background: colourOf(colour) })),
  );
}

export function drawInvite(
  { size, invitation, problem, isWaiting }: NonNullable<Overlay['invite']>,
  live: Live,
): HTMLElement {
  const frame = size === 'large' ? '.panel.invite.large' : '.panel.invite.small';
  if (!invitation)
    return el(
      frame,
      el('h2', 'Show of Hands'),
      el(problem && !isWaiting ? 'p.problem' : 'p.muted', problem ?? t('connecting')),
    );
  return el(
    frame,
    el('h2', t('scanToVote')),
    qrPicture(invitation),
    el('p.muted', t('orOpen', { site: invitation.site.replace(/^https:\/\//, '') })),
    el('p.code', invitation.code),
    company(live, size === 'large'),
  );
}
