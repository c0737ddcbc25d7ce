// As much of a browser as the storage code needs: IndexedDB, web storage, locks, tabs that can close, and a clock that
// moves only when a test moves it.

import "fake-indexeddb/auto";
import { AsyncLocalStorage } from "node:async_hooks";
import { mock } from "node:test";

/** All tabs share Node's globals. This tells whose code is running, across awaits and timers. */
const runningPage = new AsyncLocalStorage();
/** The browser of the test that is running. */
let browser = null;
let pendingDatabaseTasks = 0;

/** As in a browser, its items are its own properties. */
class FakeStorage {
  #room = Infinity;

  constructor(items = {}) {
    Object.assign(this, items);
  }

  /** From now on it refuses any longer value. */
  limitTo(characters) {
    this.#room = characters;
  }

  getItem(key) {
    return Object.hasOwn(this, key) ? this[key] : null;
  }

  setItem(key, value) {
    if (value.length > this.#room) throw new DOMException("", "QuotaExceededError");
    this[key] = value;
  }

  removeItem(key) {
    delete this[key];
  }
}

/** One load of a page in a tab. */
class Page {
  isOpen = true;
  heldLocks = [];
  pagehideListeners = [];

  constructor(sessionItems) {
    this.sessionStorage = new FakeStorage(sessionItems);
  }

  /** Runs code as this page's. What that starts, such as a write, has not yet happened when this returns. */
  run(act) {
    return runningPage.run(this, act);
  }

  close() {
    for (const listener of this.pagehideListeners) this.run(listener);
    this.crash();
  }

  /** The page ends without any event. */
  crash() {
    this.isOpen = false;
    this.heldLocks = [];
  }
}

class Browser {
  localStorage = new FakeStorage();
  pages = [];
  /** A page that is served over plain HTTP has none. */
  hasLocks = true;
  blocksWebStorage = false;
  /** It is "working", "blocked" or "silent". It counts only until the database has been opened. */
  database = "working";
  /** It is given the name of a store, and a record that is about to be put there. */
  hasRoomFor = () => true;
  /** Each record that is put moves the clock on by this many milliseconds. */
  putDuration = 0;
  persistRequests = 0;

  newPage(sessionItems = {}) {
    const page = new Page(sessionItems);
    this.pages.push(page);
    return page;
  }

  /** Moves the clock on, and lets all that is then due run to its end. */
  async advance(milliseconds = 1) {
    mock.timers.tick(milliseconds);
    for (let idleTurns = 0; idleTurns < 2; ) {
      await nextTurn();
      mock.timers.tick(0);
      idleTurns = pendingDatabaseTasks ? 0 : idleTurns + 1;
    }
  }

  /** All the records of a store, read without the code under test. */
  records(storeName) {
    return this.useStore(storeName, (store) => store.getAll());
  }

  /** `act` makes a request of the store. This resolves to its result. */
  async useStore(storeName, act) {
    const database = await resultOf(realOpen("snakes"));
    const result = await resultOf(act(database.transaction(storeName, "readwrite").objectStore(storeName)));
    database.close();
    await this.advance(0);
    return result;
  }

  /** Fills the database from a release's storage.json. */
  async fillDatabase({ version, stores }) {
    const request = realOpen("snakes", version);
    request.onupgradeneeded = () => {
      for (const [name, { keyPath, autoIncrement, indexes, records }] of Object.entries(stores)) {
        const store = request.result.createObjectStore(name, { keyPath, autoIncrement });
        for (const index of indexes) store.createIndex(index, index);
        for (const [key, value] of records) store.put(value, keyPath ? undefined : key);
      }
    };
    const database = await resultOf(request);
    database.close();
  }
}

/** A browser that has stored nothing. It takes the place of the previous test's. */
export async function newBrowser() {
  for (const page of browser?.pages ?? []) page.crash();
  browser = new Browser();
  await browser.advance(0);
  await resultOf(indexedDB.deleteDatabase("snakes"));
  return browser;
}

function resultOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

// The clock. A closed page's timers never fire.

mock.timers.enable({ apis: ["setTimeout", "Date"], now: Date.parse("2030-01-01T00:00:00Z") });
const mockSetTimeout = setTimeout;
globalThis.setTimeout = (callback, delay = 0) => {
  const page = runningPage.getStore();
  return mockSetTimeout(() => {
    if (!page || page.isOpen) runningPage.run(page, callback);
  }, delay);
};

// IndexedDB. fake-indexeddb does all its work through setImmediate, so counting those tells when it is idle.

const realSetImmediate = setImmediate;
const nextTurn = () => new Promise(realSetImmediate);
globalThis.setImmediate = (callback) => {
  pendingDatabaseTasks++;
  return realSetImmediate(() => {
    pendingDatabaseTasks--;
    callback();
  });
};

const realOpen = indexedDB.open.bind(indexedDB);
indexedDB.open = (name, version) => {
  if (browser.database === "blocked") throw new DOMException("", "SecurityError");
  return browser.database === "silent" ? {} : realOpen(name, version);
};

const realPut = IDBObjectStore.prototype.put;
IDBObjectStore.prototype.put = function (record, key) {
  if (!browser.hasRoomFor(this.name, record)) throw new DOMException("", "QuotaExceededError");
  mock.timers.setTime(Date.now() + browser.putDuration);
  return realPut.call(this, record, key);
};

// The other globals.

function defineGlobal(name, get) {
  Object.defineProperty(globalThis, name, { get, configurable: true });
}

function unlessBlocked(storage) {
  if (browser.blocksWebStorage) throw new DOMException("", "SecurityError");
  return storage;
}

const locks = {
  async request(name) {
    runningPage.getStore().heldLocks.push({ name });
  },
  async query() {
    return { held: browser.pages.flatMap((page) => page.heldLocks) };
  },
};

async function persist() {
  browser.persistRequests++;
  return true;
}

defineGlobal("localStorage", () => unlessBlocked(browser.localStorage));
defineGlobal("sessionStorage", () => unlessBlocked(runningPage.getStore().sessionStorage));
defineGlobal("navigator", () => ({ locks: browser.hasLocks ? locks : undefined, storage: { persist } }));
globalThis.addEventListener = (type, listener) => {
  if (type === "pagehide") runningPage.getStore().pagehideListeners.push(listener);
};
