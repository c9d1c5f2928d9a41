import type { Connection } from './transport';

/** What a failed request says about the connection. */
export function troubleOf(statusCode: number | undefined): Connection {
  if (statusCode === 402 || statusCode === 429) return 'limited';
  return statusCode === 400 || statusCode === 401 || statusCode === 403 ? 'refused' : 'offline';
}

export const failureOf = (request: string, statusCode: number | undefined): string =>
  statusCode ? `${request} was answered with HTTP ${statusCode}` : `${request} had no answer`;
