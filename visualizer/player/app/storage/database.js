// IndexedDB, with promises. Unlike localStorage it holds large graphs, and two tabs' changes cannot interleave.

const NAME = "snakes";
const VERSION = 1; // a change of shape needs a new one, and a way over from this one
const OPENING = 4000; // milliseconds; a browser that blocks storage may never answer

/** @type {Promise<IDBDatabase> | null} */
let connection = null;

/** @template T @param {IDBRequest<T>} request @returns {Promise<T>} */
export const outcome = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

async function connect() {
  const request = indexedDB.open(NAME, VERSION);
  request.onupgradeneeded = () => {
    request.result.createObjectStore("pieces");
    request.result.createObjectStore("entries", { keyPath: "id" }).createIndex("print", "print");
    request.result.createObjectStore("tabs", { keyPath: "id" });
    request.result.createObjectStore("aside", { autoIncrement: true });
  };
  /** @type {Promise<never>} */
  const late = new Promise((_, reject) => setTimeout(() => reject(new Error("No answer.")), OPENING));
  const database = await Promise.race([outcome(request), late]);
  database.onclose = database.onversionchange = () => {
    database.close();
    connection = null;
  };
  return database;
}

/**
 * All of `work` is stored, or none. It may await nothing but `outcome`, or the transaction ends under it.
 * @template T
 * @param {(stores: Stores) => Promise<T>} work
 */
export async function transact(work) {
  connection ??= connect();
  const database = await connection.catch((error) => {
    connection = null;
    throw error;
  });
  const names = ["pieces", "entries", "tabs", "aside"];
  const transaction = database.transaction(names, "readwrite");
  const ended = new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
  const [pieces, entries, tabs, aside] = names.map((name) => transaction.objectStore(name));
  const working = work({ pieces, entries, tabs, aside });
  working.catch(() => transaction.abort()).catch(() => {}); // it may have ended already
  return (await Promise.all([working, ended]))[0];
}
