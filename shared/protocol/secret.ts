// A device's secret. It has a file of its own, so that a page that only stores one does not refer to the curves.
import { toBase64Url } from '../bytes';

export const SECRET_PATTERN = /^[\w-]{43}$/;

export const newSecret = (): string => toBase64Url(crypto.getRandomValues(new Uint8Array(32)));
