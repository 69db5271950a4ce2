// Generated from packages/player/src/worker/main.ts. Do not edit.
"use strict";
(() => {
  // src/worker/messages.ts
  var streamFolder = "checked-stream/";
  var claimMessage = "label-vault:claim";

  // src/worker/main.ts
  var streams = new URL(streamFolder, self.location.href).href;
  function nextMessage(port) {
    return new Promise((resolve) => port.onmessage = ({ data }) => resolve(data));
  }
  function bodyFrom(port) {
    return new ReadableStream(
      {
        async pull(controller) {
          port.postMessage("more");
          const part = await nextMessage(port);
          if (typeof part !== "string") {
            controller.enqueue(part);
            return;
          }
          port.close();
          if (part === "end") controller.close();
          else controller.error(new Error("The stream has ended early."));
        },
        cancel: () => port.close()
      },
      { highWaterMark: 0 }
    );
  }
  async function ask(page, { url, headers }) {
    const { port1, port2 } = new MessageChannel();
    const question = { type: "label-vault:stream", url, range: headers.get("range") };
    page.postMessage(question, [port2]);
    const head = await nextMessage(port1);
    if (!head) throw new Error("The page has no such stream.");
    return new Response(bodyFrom(port1), head);
  }
  async function answer({ clientId, request }) {
    const sender = clientId ? await self.clients.get(clientId) : void 0;
    const pages = sender ? [sender] : await self.clients.matchAll();
    return Promise.any(pages.map((page) => ask(page, request))).catch(
      () => new Response(null, { status: 404 })
    );
  }
  async function routePlatformPast(event) {
    const urlPattern = { protocol: "*", hostname: "*", port: "*", pathname: "*/v1/labels/*" };
    await event.addRoutes?.([{ condition: { urlPattern }, source: "network" }]);
  }
  self.addEventListener("install", (event) => {
    event.waitUntil(routePlatformPast(event).catch(() => void 0));
    void self.skipWaiting();
  });
  self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));
  self.addEventListener("message", (event) => {
    if (event.data === claimMessage) event.waitUntil(self.clients.claim());
  });
  self.addEventListener("fetch", (event) => {
    const { url, mode } = event.request;
    if (url.startsWith(streams) && mode !== "navigate") event.respondWith(answer(event));
  });
})();
