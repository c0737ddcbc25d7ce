// IndexedDB, with promises. Unlike localStorage it holds large graphs, and two tabs' changes cannot interleave.

const NAME = "snakes";
/** Changing the stores or the shape of their data needs a new version, and a migration from this version. */
const VERSION = 1;
const STORE_NAMES = ["pieces", "entries", "tabs", "aside"];
/** How many milliseconds to wait for the database to open. A browser that blocks storage may never answer. */
const OPEN_TIMEOUT = 4000;

/** @type {Promise<IDBDatabase> | null} */
let connection = null;

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
export function resultOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** @param {unknown} error */
export const isQuotaError = (error) => error instanceof Error && error.name === "QuotaExceededError";

/**
 * Runs `act` in one transaction, so either all of its writes are stored or none are.
 * @template T
 * @param {(stores: Stores) => Promise<T>} act must await only database requests. Awaiting anything else lets the
 *   browser end the transaction early.
 */
export async function transact(act) {
  const database = await connect();
  const transaction = database.transaction(STORE_NAMES, "readwrite");
  const committed = new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
  const [pieces, entries, tabs, aside] = STORE_NAMES.map((name) => transaction.objectStore(name));
  const acting = act({ pieces, entries, tabs, aside });
  acting.catch(() => abort(transaction));
  const [result] = await Promise.all([acting, committed]);
  return result;
}

/** @param {IDBTransaction} transaction */
function abort(transaction) {
  try {
    transaction.abort();
  } catch {
    // The transaction has ended already.
  }
}

/** All transactions share one connection. If it fails to open, the next transaction tries again. */
async function connect() {
  connection ??= openDatabase();
  try {
    return await connection;
  } catch (error) {
    connection = null;
    throw error;
  }
}

async function openDatabase() {
  const request = indexedDB.open(NAME, VERSION);
  request.onupgradeneeded = () => createStores(request.result);
  /** @type {Promise<never>} */
  const timeout = new Promise((_, reject) => setTimeout(() => reject(new Error("No answer.")), OPEN_TIMEOUT));
  const database = await Promise.race([resultOf(request), timeout]);
  const disconnect = () => {
    database.close();
    connection = null;
  };
  database.onclose = disconnect;
  database.onversionchange = disconnect;
  return database;
}

/** @param {IDBDatabase} database */
function createStores(database) {
  database.createObjectStore("pieces");
  database.createObjectStore("entries", { keyPath: "id" }).createIndex("print", "print");
  database.createObjectStore("tabs", { keyPath: "id" });
  database.createObjectStore("aside", { autoIncrement: true });
}
