// Runs in the panel's frame before the panel, and gives it what VS Code gives a webview.
import { tabStore } from "./storage";

const key = "panel";
Object.assign(window, {
  acquireVsCodeApi: () => ({
    postMessage: (message: unknown) => parent.postMessage(message, location.origin),
    getState: () => tabStore.get<object>(key),
    setState: (state: object) => tabStore.set(key, state),
  }),
});

// A site that embeds the page can post to this frame too.
addEventListener("message", (event) => event.origin === location.origin || event.stopImmediatePropagation());
