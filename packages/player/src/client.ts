// The fan's side, for browsers and Node alike. Bytes are handed over only once their hash is the catalogue's.
export { holdBump, makeBump, redeemBump } from './client/bumps.ts';
export { fetchCatalog, fetchCatalogPage, fetchRelease } from './client/catalog.ts';
export type {
  Catalog,
  CatalogAsset,
  CatalogFile,
  CatalogManifest,
  CatalogPage,
  CatalogRelease,
  CatalogStream,
} from './client/catalog-types.ts';
export { streamVerified } from './client/chunks.ts';
export { ConnectionError, IntegrityError, PlatformError, TooLargeError } from './client/errors.ts';
export { findRefusal, reportPlay } from './client/listening.ts';
export { openStream, type OpenedStream, type StreamOptions } from './client/open-stream.ts';
export type { Connection, ConnectionSource } from './client/request.ts';
export { fetchSignIn } from './client/sign-in.ts';
export type { StreamRequest } from './client/source.ts';
export {
  fetchHoldersPage,
  fetchLinks,
  fetchPlays,
  makeLink,
  revokeLink,
  takeBumpBack,
} from './client/team.ts';
export type { Holder, HoldersPage, LinkRequest, NewLink, PrivateLink, TrackPlays } from './client/team.ts';
export { fetchImage, fetchVerified, type FileRequest } from './client/whole-file.ts';
export { startWorker } from './client/worker-link.ts';
