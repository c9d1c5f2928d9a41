// The former name, which tests/unit/serving-a-film.test.ts still imports.
export { OpenedFiles as Shelf } from './opened-files';
