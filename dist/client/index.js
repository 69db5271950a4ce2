/******/ // The require scope
/******/ var __nccwpck_require__ = {};
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/************************************************************************/
var __webpack_exports__ = {};
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J3: () => (/* binding */ fetchVerified),
/* harmony export */   S1: () => (/* binding */ fetchCatalog),
/* harmony export */   TZ: () => (/* binding */ redeemBump),
/* harmony export */   Wk: () => (/* binding */ PlatformError),
/* harmony export */   cs: () => (/* binding */ IntegrityError),
/* harmony export */   dX: () => (/* binding */ makeBump)
/* harmony export */ });
// The fan's side, for browsers and Node alike. Bytes are handed over only once their hash is the catalogue's.
/** The platform said no. */
class PlatformError extends Error {
    name = 'PlatformError';
    status;
    constructor(status, message) {
        super(message);
        this.status = status;
    }
}
/** The bytes that arrived are not those that the label published. */
class IntegrityError extends Error {
    name = 'IntegrityError';
}
async function request({ apiUrl, label, token }, path, init = {}) {
    const url = new URL(`${apiUrl.replace(/\/+$/, '')}/v1/labels/${encodeURIComponent(label)}${path}`);
    const secure = url.protocol === 'https:' || /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname);
    if (!secure)
        throw new Error(`${url.origin} is not an https:// address.`);
    const response = await fetch(url, { ...init, headers: token ? { authorization: `Bearer ${token}` } : {} });
    if (response.ok)
        return response;
    const { message } = (await response.json().catch(() => ({})));
    throw new PlatformError(response.status, message ?? `The platform answered ${response.status}.`);
}
/** Every page of what this caller may see. */
async function fetchCatalog(connection) {
    const manifests = [];
    for (;;) {
        const response = await request(connection, `/catalog?limit=100&after=${manifests.at(-1)?.id ?? ''}`);
        const page = (await response.json());
        manifests.push(...page.manifests);
        if (!page.next)
            return { label: page.label, manifests };
    }
}
/** Never more than `size` bytes are kept, whatever is sent. */
async function readExactly(response, size, onProgress) {
    const bytes = new Uint8Array(size);
    const reader = response.body?.getReader();
    let filled = 0;
    for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
        const chunk = part.value;
        if (filled + chunk.length > size)
            return reader?.cancel().then(() => undefined);
        bytes.set(chunk, filled);
        filled += chunk.length;
        onProgress?.(filled / size);
    }
    return filled === size ? bytes : undefined;
}
/** A whole file, in memory. Throws an IntegrityError unless its SHA-256 is the one in the catalogue. */
async function fetchVerified(connection, wanted) {
    const { manifests } = wanted.catalog ?? (await fetchCatalog(connection));
    const asset = manifests
        .find(({ id }) => id === wanted.manifest)
        ?.assets.find(({ id }) => id === wanted.asset);
    const { sha256, size, media_type: type } = (wanted.preview ? asset?.preview : asset) ?? {};
    if (asset?.teaser && !wanted.preview) {
        throw new PlatformError(403, 'Get bumped by someone who holds this to play it.');
    }
    if (!sha256 || !size)
        throw new PlatformError(404, 'There is nothing here.');
    const route = wanted.preview ? 'preview' : `content${wanted.download ? '?download=1' : ''}`;
    const response = await request(connection, `/manifests/${wanted.manifest}/assets/${wanted.asset}/${route}`, { signal: wanted.signal });
    const bytes = await readExactly(response, size, wanted.onProgress);
    const digest = bytes && new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
    const actual = Array.from(digest ?? [], (byte) => byte.toString(16).padStart(2, '0')).join('');
    if (!bytes || actual !== sha256) {
        throw new IntegrityError('The file that arrived is not the one that the label published.');
    }
    return new Blob([bytes], { type });
}
/** A code that passes this fan's access to a release on to whoever redeems it. */
async function makeBump(connection, manifest) {
    const response = await request(connection, `/manifests/${encodeURIComponent(manifest)}/bumps`, {
        method: 'POST',
    });
    return (await response.json());
}
async function redeemBump(connection, code) {
    const response = await request(connection, `/bumps/${encodeURIComponent(code)}`, { method: 'POST' });
    return (await response.json());
}

var __webpack_exports__IntegrityError = __webpack_exports__.cs;
var __webpack_exports__PlatformError = __webpack_exports__.Wk;
var __webpack_exports__fetchCatalog = __webpack_exports__.S1;
var __webpack_exports__fetchVerified = __webpack_exports__.J3;
var __webpack_exports__makeBump = __webpack_exports__.dX;
var __webpack_exports__redeemBump = __webpack_exports__.TZ;
export { __webpack_exports__IntegrityError as IntegrityError, __webpack_exports__PlatformError as PlatformError, __webpack_exports__fetchCatalog as fetchCatalog, __webpack_exports__fetchVerified as fetchVerified, __webpack_exports__makeBump as makeBump, __webpack_exports__redeemBump as redeemBump };
