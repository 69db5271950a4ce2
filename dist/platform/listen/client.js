// Generated from packages/player/src/client.ts. Do not edit.
// src/client/errors.ts
var PlatformError = class extends Error {
  name = "PlatformError";
  status;
  /** The platform's word for the cause, such as `replaced` or `preparing`. */
  code;
  /** The seconds that it asked the caller to wait. */
  retryAfter;
  constructor(status, message, details = {}) {
    super(message);
    this.status = status;
    this.code = details.code;
    this.retryAfter = details.retryAfter;
  }
};
var IntegrityError = class extends Error {
  name = "IntegrityError";
  /** The bytes before this one were sound. It is 0 where the file is checked as a whole. */
  offset;
  constructor(message = "The file that arrived is not the one that the label published.", offset = 0) {
    super(message);
    this.offset = offset;
  }
};
var ConnectionError = class extends TypeError {
  name = "ConnectionError";
};
var TooLargeError = class extends Error {
  name = "TooLargeError";
};

// src/client/request.ts
var connectionFailed = (cause) => new ConnectionError("The connection to the platform failed.", { cause });
function secondsToWait(header) {
  const seconds = /^\d+$/.test(header ?? "") ? Number(header) : (Date.parse(header ?? "") - Date.now()) / 1e3;
  return Number.isNaN(seconds) ? void 0 : Math.max(0, seconds);
}
async function refusalOf(response) {
  const retryAfter = secondsToWait(response.headers.get("retry-after"));
  const body = await response.json().catch(() => null);
  if (response.redirected && !body?.error) {
    const message2 = `The platform's storage answered ${response.status}.`;
    return new PlatformError(502, message2, { code: "upstream", retryAfter });
  }
  const message = body?.message ?? `The platform answered ${response.status}.`;
  return new PlatformError(response.status, message, { code: body?.error, retryAfter });
}
async function request(connection, path, options = {}) {
  const { apiUrl, label, token, ifRefused } = typeof connection === "function" ? await connection() : connection;
  const url = new URL(`${apiUrl.replace(/\/+$/, "")}/v1/labels/${encodeURIComponent(label)}${path}`);
  const secure = url.protocol === "https:" || /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname);
  if (!secure) throw new Error(`${url.origin} is not an https:// address.`);
  const headers = new Headers(options.headers);
  if (token) headers.set("authorization", `Bearer ${token}`);
  const response = await fetch(url, { ...options, headers }).catch((error) => {
    throw options.signal?.aborted ? error : connectionFailed(error);
  });
  if (response.ok) return response;
  const refusal = await refusalOf(response);
  if (refusal.status === 401 && ifRefused) return request(ifRefused, path, options);
  throw refusal;
}
async function requestJson(connection, path, method = "GET") {
  const response = await request(connection, path, { method });
  return await response.json();
}

// src/client/bumps.ts
async function makeBump(connection, manifest) {
  return requestJson(connection, `/manifests/${encodeURIComponent(manifest)}/bumps`, "POST");
}
async function holdBump(connection, code) {
  return requestJson(connection, `/bumps/${encodeURIComponent(code)}/hold`, "POST");
}
async function redeemBump(connection, code) {
  return requestJson(connection, `/bumps/${encodeURIComponent(code)}`, "POST");
}

// src/client/catalog.ts
async function fetchCatalogPage(connection, { after = "", limit = 100 } = {}) {
  const path = `/catalog?limit=${limit}&after=${encodeURIComponent(after)}`;
  const page = await requestJson(connection, path);
  return { ...page, next: page.next ? page.manifests.at(-1)?.id ?? null : null };
}
async function fetchCatalog(connection) {
  const manifests = [];
  for (let after = ""; ; ) {
    const page = await fetchCatalogPage(connection, { after });
    manifests.push(...page.manifests);
    if (!page.next) return { label: page.label, manifests };
    after = page.next;
  }
}
async function findInCatalog(connection, id) {
  if (!/^[a-z0-9][a-z0-9-]{0,99}$/.test(id)) return void 0;
  let after = id.slice(0, -1);
  while (after !== null && after < id) {
    const page = await fetchCatalogPage(connection, { after });
    const found = page.manifests.find((manifest) => manifest.id === id);
    if (found) return { ...found, label: page.label };
    after = page.next;
  }
  return void 0;
}
async function fetchRelease(connection, id) {
  try {
    return await requestJson(connection, `/manifests/${encodeURIComponent(id)}`);
  } catch (error) {
    if (!(error instanceof PlatformError) || error.status !== 404) throw error;
    const found = await findInCatalog(connection, id);
    if (!found) throw error;
    return found;
  }
}

// src/client/abort.ts
function abortedWith(signal) {
  const controller = new AbortController();
  if (signal?.aborted) controller.abort(signal.reason);
  const follow = () => controller.abort(signal?.reason);
  signal?.addEventListener("abort", follow);
  controller.signal.addEventListener("abort", () => signal?.removeEventListener("abort", follow));
  return controller;
}
async function sleep(ms, signal) {
  signal?.throwIfAborted();
  if (ms <= 0) return;
  await new Promise((resolve) => {
    const timer = setTimeout(wake, ms);
    function wake() {
      clearTimeout(timer);
      signal?.removeEventListener("abort", wake);
      resolve();
    }
    signal?.addEventListener("abort", wake);
  });
  signal?.throwIfAborted();
}

// src/client/downloader.ts
var silenceMs = 3e4;
var pausesMs = [0, 500, 1e3, 2e3, 5e3];
var longestRetryAfter = 60;
function isTransient({ status, code, retryAfter = 0 }) {
  if (code === "corrupt" || code === "preparing" || retryAfter > longestRetryAfter) return false;
  return status === 429 || status >= 500;
}
var Downloader = class {
  connection;
  options;
  /** It holds for every read, so that a seek cannot cut a Retry-After short. */
  notBefore = 0;
  isWaiting = false;
  constructor(connection, options = {}) {
    this.connection = connection;
    this.options = options;
  }
  /** Never yields more than the range. It yields less if the server's file is shorter. */
  async *read(file, range, options) {
    let { start } = range;
    let failures = 0;
    while (start < range.end) {
      await sleep(this.notBefore - Date.now(), options.signal);
      try {
        for await (const part of this.readOnce(file, { start, end: range.end }, options)) {
          start += part.length;
          failures = 0;
          if (this.isWaiting) this.options.onResume?.();
          this.isWaiting = false;
          yield part;
        }
        return;
      } catch (error) {
        options.signal?.throwIfAborted();
        if (!this.mayRetry(error, failures)) throw error;
        await sleep(this.noteFailure(error, failures++), options.signal);
      }
    }
  }
  mayRetry(error, failures) {
    const { networkRetries = 3, platformRetries = 3 } = this.options;
    if (error instanceof ConnectionError) return failures < networkRetries;
    if (!(error instanceof PlatformError)) return false;
    if (error.status === 401) return failures === 0 && typeof this.connection === "function";
    return isTransient(error) && failures < platformRetries;
  }
  /** Returns the milliseconds to pause for. */
  noteFailure(error, failures) {
    const askedMs = error instanceof PlatformError ? (error.retryAfter ?? 0) * 1e3 : 0;
    this.notBefore = Math.max(this.notBefore, Date.now() + askedMs);
    const pauseMs = Math.max(askedMs, pausesMs[Math.min(failures, pausesMs.length - 1)] ?? 0);
    if (pauseMs > 0 && !this.isWaiting) {
      this.isWaiting = true;
      const isCut = error instanceof ConnectionError;
      this.options.onWait?.(isCut ? error : new ConnectionError(error.message, { cause: error }));
    }
    return pauseMs;
  }
  async *readOnce({ path, size }, { start, end }, { signal, fresh }) {
    const controller = abortedWith(signal);
    const abort = () => controller.abort();
    async function unlessSilent(step) {
      const timer = setTimeout(abort, silenceMs);
      try {
        return await step;
      } catch (error) {
        throw controller.signal.aborted ? connectionFailed(error) : error;
      } finally {
        clearTimeout(timer);
      }
    }
    try {
      const response = await unlessSilent(
        request(this.connection, path, {
          signal: controller.signal,
          headers: end - start < size ? { range: `bytes=${start}-${end - 1}` } : {},
          cache: fresh ? "reload" : "default"
        })
      );
      const reader = response.body?.getReader();
      if (!reader) return;
      let offset = response.status === 206 ? start : 0;
      while (offset <= end) {
        const { done, value } = await unlessSilent(
          reader.read().catch((error) => Promise.reject(connectionFailed(error)))
        );
        if (done) return;
        const part = value.subarray(Math.max(0, start - offset), end - offset);
        offset += value.length;
        if (part.length > 0) yield part;
      }
    } finally {
      abort();
    }
  }
};

// src/client/hashes.ts
var toHex = (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
async function sha256Of(bytes) {
  return toHex(new Uint8Array(await crypto.subtle.digest("SHA-256", bytes)));
}

// src/client/source.ts
var hashLength = 32;
var isChunked = (source) => source.chunks !== void 0;
var assetPath = (manifest, { id }) => `/manifests/${encodeURIComponent(manifest)}/assets/${encodeURIComponent(id)}`;
var fileRoute = ({ manifest, asset, preview }) => `${assetPath(manifest, asset)}${preview ? "/preview" : ""}`;
function contentOf({ manifest, asset, preview }, download = false) {
  if (asset?.teaser && !preview) {
    throw new PlatformError(403, "Get bumped by someone who holds this to play it.", { code: "forbidden" });
  }
  if (asset?.preparing && !preview) {
    throw new PlatformError(503, "This is being prepared. Try again later.", { code: "preparing" });
  }
  const { sha256, size, media_type: type = "" } = (preview ? asset?.preview : asset) ?? {};
  if (!asset || !sha256 || !size) {
    throw new PlatformError(404, "There is nothing here.", { code: "not_found" });
  }
  const route = preview ? "preview" : `content${download ? "?download=1" : ""}`;
  return { path: `${assetPath(manifest, asset)}/${route}`, size, sha256, type };
}
function streamOf(wanted) {
  const { asset, preview } = wanted;
  const stream = (preview ? asset.preview : asset)?.stream;
  if (!stream) return contentOf(wanted);
  const { sha256, size, media_type: type, chunks } = stream;
  const route = `${fileRoute(wanted)}/stream`;
  const file = { path: `${route}?sha256=${sha256}`, size, sha256, type };
  if (!chunks) return file;
  const list = {
    path: `${route}/chunks?sha256=${sha256}`,
    size: Math.ceil(size / chunks.size) * hashLength,
    sha256: chunks.root
  };
  return { ...file, chunks: { size: chunks.size, list } };
}

// src/client/whole-file.ts
async function readWhole(downloader, file, { signal, onProgress }) {
  const bytes = new Uint8Array(file.size);
  for (const fresh of [false, true]) {
    let filled = 0;
    for await (const part of downloader.read(file, { start: 0, end: file.size }, { signal, fresh })) {
      bytes.set(part, filled);
      filled += part.length;
      onProgress?.(filled / file.size);
    }
    if (filled === file.size && await sha256Of(bytes) === file.sha256) return bytes;
  }
  throw new IntegrityError();
}
async function readBlob(downloader, source, options) {
  return new Blob([await readWhole(downloader, source, options)], { type: source.type });
}
async function fetchVerified(connection, wanted) {
  const { manifests } = wanted.catalog ?? await fetchCatalog(connection);
  const manifest = manifests.find(({ id }) => id === wanted.manifest);
  const asset = manifest?.assets.find(({ id }) => id === wanted.asset);
  const downloader = new Downloader(connection, { platformRetries: 0 });
  return readBlob(downloader, contentOf({ ...wanted, asset }, wanted.download), wanted);
}
async function fetchImage(connection, wanted) {
  return readBlob(new Downloader(connection), streamOf(wanted), wanted);
}

// src/client/chunks.ts
var largestWholeFile = 4e8;
function refuseIfTooLarge(source) {
  if (source.size <= largestWholeFile) return;
  const remedy = source.chunks ? "Open this page in another browser." : "The label has yet to prepare it for streaming.";
  const megabytes = Math.round(source.size / 1e6);
  throw new TooLargeError(`At ${megabytes} MB, this is too large to check before it plays. ${remedy}`);
}
var ChunkReader = class {
  downloader;
  source;
  list;
  /** The list is asked for at once and awaited only by the first chunk, so that the two travel together. */
  constructor(downloader, source, signal) {
    this.downloader = downloader;
    this.source = source;
    this.list = readWhole(downloader, source.chunks.list, { signal });
    this.list.catch(() => void 0);
  }
  /** Yields the whole chunks that cover the range. One that fails its check is fetched once more. */
  async *read(range, signal) {
    const { size, chunks } = this.source;
    const end = Math.min(size, Math.ceil(range.end / chunks.size) * chunks.size);
    let start = range.start - range.start % chunks.size;
    let failedAt;
    for (; ; ) {
      for await (const chunk of this.readWhileSound(
        { start, end },
        { signal, fresh: failedAt !== void 0 }
      )) {
        start += chunk.bytes.length;
        yield chunk;
      }
      if (start >= end) return;
      if (failedAt === start) throw new IntegrityError(void 0, start);
      failedAt = start;
    }
  }
  async *readWhileSound(range, options) {
    const chunkSize = this.source.chunks.size;
    let offset = range.start;
    let bytes = new Uint8Array(Math.min(chunkSize, range.end - offset));
    let filled = 0;
    for await (let part of this.downloader.read(this.source, range, options)) {
      while (part.length > 0) {
        const taken = part.subarray(0, bytes.length - filled);
        bytes.set(taken, filled);
        filled += taken.length;
        part = part.subarray(taken.length);
        if (filled < bytes.length) break;
        if (await sha256Of(bytes) !== await this.listedHash(offset / chunkSize)) return;
        yield { offset, bytes };
        offset += filled;
        bytes = new Uint8Array(Math.min(chunkSize, range.end - offset));
        filled = 0;
      }
    }
  }
  async listedHash(index) {
    return toHex((await this.list).subarray(index * hashLength, (index + 1) * hashLength));
  }
};
var partOf = ({ offset, bytes }, { start, end }) => bytes.subarray(Math.max(0, start - offset), end - offset);
async function* streamVerified(connection, wanted, { start = 0, end = Infinity } = {}) {
  if (!Number.isInteger(start) || start < 0 || !(Number.isInteger(end) || end === Infinity)) {
    throw new RangeError(`A range is whole numbers of bytes from 0, and not ${start} to ${end}.`);
  }
  const source = streamOf(wanted);
  const range = { start, end: Math.min(end, source.size) };
  if (range.start >= range.end) return;
  const downloader = new Downloader(connection);
  if (!isChunked(source)) {
    refuseIfTooLarge(source);
    yield partOf({ offset: 0, bytes: await readWhole(downloader, source, wanted) }, range);
    return;
  }
  const controller = abortedWith(wanted.signal);
  try {
    const reader = new ChunkReader(downloader, source, controller.signal);
    for await (const chunk of reader.read(range, controller.signal)) yield partOf(chunk, range);
  } finally {
    controller.abort();
  }
}

// src/client/listening.ts
var refusals = {
  401: { code: "unauthorized", message: "The link or the sign-in has ended." },
  403: { code: "forbidden", message: "This is no longer open to you." },
  404: { code: "not_found", message: "This is no longer here." },
  409: { code: "replaced", message: "The label has just replaced this file." }
};
async function reportPlay(connection, wanted) {
  const { asset, preview } = wanted;
  if (!(preview ? asset.preview : asset)?.stream) return;
  try {
    await request(connection, `${fileRoute(wanted)}/plays`, { method: "POST", keepalive: true });
  } catch {
  }
}
async function findRefusal(connection, wanted) {
  try {
    await request(connection, streamOf(wanted).path, { method: "HEAD", signal: wanted.signal });
  } catch (error) {
    if (!(error instanceof PlatformError)) return void 0;
    const refusal = refusals[error.status];
    return refusal && new PlatformError(error.status, refusal.message, refusal);
  }
  return void 0;
}

// src/client/ranges.ts
var windowSize = 1 << 20;
var endOfWindow = (offset) => (Math.floor(offset / windowSize) + 1) * windowSize;
function planReply(header, size) {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/i.exec(header ?? "") ?? [];
  if (!from && !to || from && to && Number(to) < Number(from)) {
    return { status: 200, headers: { "content-length": String(size) }, range: { start: 0, end: size } };
  }
  const start = from ? Number(from) : Math.max(0, size - Number(to));
  if (start >= size) {
    return { status: 416, headers: { "content-range": `bytes */${size}` }, range: { start: 0, end: 0 } };
  }
  const end = Math.min(size, from && to ? Number(to) + 1 : size, endOfWindow(start));
  const headers = {
    "content-length": String(end - start),
    "content-range": `bytes ${start}-${end - 1}/${size}`
  };
  return { status: 206, headers, range: { start, end } };
}

// src/client/chunk-buffer.ts
var mostKept = 32 * windowSize;
var arrivesSoon = (offset, { start }, chunkSize) => offset >= start && offset <= start + 3 * chunkSize;
var ChunkBuffer = class {
  source;
  reader;
  options;
  /** By offset, oldest first. */
  chunks = /* @__PURE__ */ new Map();
  /** Highest turn first. */
  waiters = [];
  /** The offset of the chunk that is being read. */
  position = 0;
  /** There is one at a time, so that what is needed now has the whole line. `start` moves as chunks arrive. */
  transfer;
  hasEnded = false;
  constructor(downloader, source, options) {
    this.source = source;
    this.options = options;
    this.reader = new ChunkReader(downloader, source, options.signal);
    void this.fill();
  }
  /**
   * The chunk that holds this byte, or undefined if it will never come. A reader with a higher `turn` is served first,
   * since a seek leaves the earlier reader still asking.
   */
  async chunkAt(byte, turn) {
    const chunkSize = this.source.chunks.size;
    const offset = byte - byte % chunkSize;
    const held = this.chunks.get(offset);
    if (this.hasEnded) return held;
    if (this.waiters.every((waiter) => waiter.turn <= turn)) {
      this.position = offset;
      const { transfer } = this;
      if (!transfer) void this.fill();
      else if (!held && !arrivesSoon(offset, transfer, chunkSize)) transfer.controller.abort();
    }
    if (held) return held;
    return new Promise((resolve) => {
      this.waiters = [...this.waiters, { offset, turn, resolve }].sort((a, b) => b.turn - a.turn);
    });
  }
  isLost(byte) {
    return this.hasEnded && !this.chunks.has(byte - byte % this.source.chunks.size);
  }
  firstMissing(start, end) {
    for (let offset = start; offset < end; offset += this.source.chunks.size) {
      if (!this.chunks.has(offset)) return offset;
    }
    return void 0;
  }
  nextOffset() {
    if (!this.chunks.has(this.position)) return this.position;
    const [waiter] = this.waiters;
    if (waiter) return waiter.offset;
    const { size } = this.source;
    if (size <= mostKept) return this.firstMissing(this.position, size) ?? this.firstMissing(0, size);
    return this.firstMissing(this.position, Math.min(size, endOfWindow(this.position) + windowSize));
  }
  nextRange() {
    const { size, chunks } = this.source;
    const start = this.nextOffset();
    if (start === void 0) return void 0;
    const limit = Math.min(size, endOfWindow(start));
    let end = start + chunks.size;
    while (end < limit && !this.chunks.has(end)) end += chunks.size;
    return { start, end: Math.min(end, size) };
  }
  async fill() {
    const { signal, onFailure } = this.options;
    try {
      for (let range = this.nextRange(); range; range = this.nextRange()) {
        signal.throwIfAborted();
        await this.fetch(range);
      }
      this.transfer = void 0;
    } catch (error) {
      this.hasEnded = true;
      for (const waiter of this.waiters.splice(0)) waiter.resolve(void 0);
      if (!signal.aborted) onFailure(error);
    }
  }
  async fetch(range) {
    const controller = abortedWith(this.options.signal);
    const transfer = { ...range, controller };
    this.transfer = transfer;
    try {
      for await (const chunk of this.reader.read(range, controller.signal)) {
        transfer.start = chunk.offset + chunk.bytes.length;
        this.keep(chunk);
      }
    } catch (error) {
      if (!controller.signal.aborted) throw error;
    } finally {
      controller.abort();
    }
  }
  keep(chunk) {
    const { size, chunks } = this.source;
    this.chunks.set(chunk.offset, chunk);
    const [oldest] = this.chunks.keys();
    if (oldest !== void 0 && (this.chunks.size - 1) * chunks.size >= mostKept) this.chunks.delete(oldest);
    for (const waiter of this.waiters) if (waiter.offset === chunk.offset) waiter.resolve(chunk);
    this.waiters = this.waiters.filter(({ offset }) => offset !== chunk.offset);
    this.options.onProgress?.(this.chunks.size / Math.ceil(size / chunks.size));
  }
};

// src/worker/messages.ts
var streamFolder = "checked-stream/";
var claimMessage = "label-vault:claim";

// src/client/worker-link.ts
var startLimitMs = 5e3;
var offered = /* @__PURE__ */ new Map();
var replies = 0;
function serviceWorkers() {
  try {
    return navigator.serviceWorker;
  } catch {
    return void 0;
  }
}
function reply(port, { source, buffer }, header) {
  const { status, headers, range } = planReply(header, source.size);
  if (status !== 416 && buffer.isLost(range.start)) {
    port.postMessage(null);
    return;
  }
  const turn = ++replies;
  async function nextPart() {
    if (range.start >= range.end) return "end";
    const chunk = await buffer.chunkAt(range.start, turn);
    if (!chunk) return "failed";
    const part = partOf(chunk, range);
    range.start += part.length;
    return part;
  }
  port.onmessage = () => void nextPart().then((part) => port.postMessage(part));
  const common = { "content-type": source.type, "accept-ranges": "bytes", "cache-control": "no-store" };
  port.postMessage({ status, headers: { ...common, ...headers } });
}
function onMessage({ data, ports: [port] }) {
  if (data?.type !== "label-vault:stream" || !port) return;
  const stream = offered.get(data.url);
  if (stream) reply(port, stream, data.range);
  else port.postMessage(null);
}
async function startWorker(worker) {
  const container = serviceWorkers();
  if (!container) return false;
  container.addEventListener("message", onMessage);
  container.startMessages();
  const script = new URL(worker, location.href);
  const isInControl = () => container.controller?.scriptURL === script.href;
  if (isInControl()) return true;
  if (!location.href.startsWith(new URL(".", script).href)) return false;
  await new Promise((resolve) => {
    setTimeout(resolve, startLimitMs);
    container.addEventListener("controllerchange", resolve, { once: true });
    container.register(script).then(({ active }) => active?.postMessage(claimMessage)).catch(resolve);
  });
  return isInControl();
}
function offerStream(worker, stream, signal) {
  const url = new URL(streamFolder + crypto.randomUUID(), new URL(worker, location.href)).href;
  offered.set(url, stream);
  signal.addEventListener("abort", () => offered.delete(url));
  return url;
}

// src/client/open-stream.ts
async function openByWorker(downloader, source, { worker, onProgress, onProblem }, closed) {
  if (!worker || !serviceWorkers()) return void 0;
  const controller = abortedWith(closed);
  const { signal } = controller;
  let failure;
  let report = (error) => void (failure = error);
  const buffer = new ChunkBuffer(downloader, source, {
    signal,
    onProgress,
    onFailure: (error) => report(error)
  });
  const hasWorker = await startWorker(worker);
  signal.throwIfAborted();
  if (failure) throw failure;
  if (!hasWorker) {
    controller.abort();
    return void 0;
  }
  report = (error) => onProblem?.(error);
  return offerStream(worker, { source, buffer }, signal);
}
async function openWhole(downloader, source, { onProgress }, signal) {
  refuseIfTooLarge(source);
  const blob = await readBlob(downloader, source, { signal, onProgress });
  signal.throwIfAborted();
  const url = URL.createObjectURL(blob);
  signal.addEventListener("abort", () => URL.revokeObjectURL(url));
  return url;
}
async function openStream(connection, options) {
  const source = streamOf(options);
  const { onProblem: onWait, onResume } = options;
  const downloader = new Downloader(connection, { networkRetries: Infinity, onWait, onResume });
  const controller = abortedWith(options.signal);
  const { signal } = controller;
  let isCounted = false;
  function onPlaying() {
    if (isCounted || signal.aborted) return;
    isCounted = true;
    void reportPlay(connection, options);
  }
  try {
    const streamed = isChunked(source) ? await openByWorker(downloader, source, options, signal) : void 0;
    const url = streamed ?? await openWhole(downloader, source, options, signal);
    return { url, onPlaying, close: () => controller.abort() };
  } catch (error) {
    controller.abort();
    throw error;
  }
}

// src/client/sign-in.ts
async function fetchSignIn(connection) {
  try {
    return await requestJson(connection, "/sign-in");
  } catch (error) {
    if (error instanceof PlatformError && error.status === 404) return void 0;
    throw error;
  }
}

// src/client/team.ts
var releasePath = (manifest) => `/manifests/${encodeURIComponent(manifest)}`;
async function makeLink(connection, manifest, link) {
  const response = await request(connection, `${releasePath(manifest)}/links`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(link)
  });
  return await response.json();
}
async function fetchLinks(connection, manifest) {
  return (await requestJson(connection, `${releasePath(manifest)}/links`)).links;
}
async function revokeLink(connection, id) {
  await request(connection, `/links/${encodeURIComponent(id)}`, { method: "DELETE" });
}
function fetchHoldersPage(connection, manifest, { after = "" } = {}) {
  return requestJson(connection, `${releasePath(manifest)}/holders?after=${encodeURIComponent(after)}`);
}
async function takeBumpBack(connection, manifest, user) {
  await request(connection, `${releasePath(manifest)}/holders/${encodeURIComponent(user)}`, {
    method: "DELETE"
  });
}
async function fetchPlays(connection, manifest) {
  return (await requestJson(connection, `${releasePath(manifest)}/plays`)).tracks;
}
export {
  ConnectionError,
  IntegrityError,
  PlatformError,
  TooLargeError,
  fetchCatalog,
  fetchCatalogPage,
  fetchHoldersPage,
  fetchImage,
  fetchLinks,
  fetchPlays,
  fetchRelease,
  fetchSignIn,
  fetchVerified,
  findRefusal,
  holdBump,
  makeBump,
  makeLink,
  openStream,
  redeemBump,
  reportPlay,
  revokeLink,
  startWorker,
  streamVerified,
  takeBumpBack
};
