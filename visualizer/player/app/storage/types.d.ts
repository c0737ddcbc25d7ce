// The shapes of the user's work, in memory and in the browser's storage.
//
// Users' browsers hold what earlier releases wrote, so the names of stores, keys and fields are a promise and never
// change. Some stored names therefore differ from the code's words: `print` is a fingerprint, `work` is a revision,
// `claims` are a tab's EntryVersions, `sketch` is a thumbnail, and `aside` holds the damaged data.

/** One state of a graph in the undo history. Its fields are stored under these names. */
type Revision = {
  graph: Graph;
  variant: string;
  /** The sample's name, for as long as the graph is a sample that has not been edited. */
  sample: string | null;
  /**
   * The entry key: a random name that all the revisions of one graph share. A sample has no entry key. The key is not
   * the id of an Entry, because two tabs can open the same Entry and then save their edits in two different Entries.
   */
  entry: string | null;
  /** A sentence that says what may have been lost when the graph was read. */
  warning?: string;
};

/** A tab's revisions. Its fields are stored under these names. */
type UndoHistory = {
  /** A hash of the command line's file and variant. A reload opens that file again only if the stamp differs. */
  stamp: string;
  /** The revision on screen. */
  now: Revision;
  /** The revisions that Undo leads to, oldest first. Undo takes the last item. */
  past: Revision[];
  /** The revisions that Redo leads to, newest first. Redo takes the last item. */
  future: Revision[];
};

/** An entry of My graphs as a tab last saw it. If the entry now has another fingerprint, someone has changed it. */
type EntryVersion = {
  id: string;
  /** The fingerprint of the entry's revision: a hash of its content (`fingerprintOf` in graph-pieces.js). */
  print: string;
};

/** For each entry key that a tab uses, the entry of My graphs in which the tab saves that graph. */
type EntryVersions = Record<string, EntryVersion>;

/** A revision, and when it was saved, in milliseconds since 1970. */
type DatedRevision = { revision: Revision; saved: number };

/** With "no-history" the graphs are stored, but there was no room for the undo history. */
type StorageProblem = "full" | "blocked" | "no-history";

// IndexedDB: the database "snakes".

type Stores = {
  /** The JSON of a graph's vertices, arcs, positions or captions, under the digest of that text. */
  pieces: IDBObjectStore;
  /** Each Entry, under its `id`, with an index on `print`. */
  entries: IDBObjectStore;
  /** Each TabRecord, under its `id`. */
  tabs: IDBObjectStore;
  /** Each DamagedItem, under a serial number. */
  aside: IDBObjectStore;
};

/** A revision whose graph's large parts are in the store `pieces`. */
type StoredRevision = Omit<Revision, "graph"> & {
  title: Graph["title"];
  source: Graph["source"];
  /** The digests of the vertices, the arcs, the positions and the captions, in that order. */
  pieces: string[];
};

/** One graph of My graphs. The dialog can list it without reading its pieces. */
type Entry = EntryVersion & {
  /** When it was last saved, in milliseconds since 1970. */
  saved: number;
  /** The id of the tab that created or last replaced the entry. The id is empty for a copied or restored graph. */
  tab: string;
  /** The revision. */
  work: StoredRevision;
  /** The number of vertices. */
  vertices: number;
  /** The number of arcs. */
  arcs: number;
  /** The thumbnail's SVG paths. thumbnail.js describes them. */
  sketch: string[];
};

/** A tab's undo history. `stamp`, `now`, `past` and `future` are as in UndoHistory. */
type TabRecord = {
  /** The tab's id. Each page load makes a new id, and leaves it in sessionStorage for the next load to find. */
  id: string;
  /** When the user last changed anything in the tab, in milliseconds since 1970. It is 0 if they never have. */
  changed: number;
  stamp: string;
  now: StoredRevision;
  past: StoredRevision[];
  future: StoredRevision[];
  /** The versions of the entries that the history's revisions belong to. */
  claims: EntryVersions;
};

type DamagedItem = {
  /** When the damage was found, as an ISO date. */
  found: string;
  /** A text from web storage, or an entry with what was left of its pieces. */
  data: string | { entry: unknown; pieces: unknown[] };
};

// Web storage: the emergency copy of a page that was closed before the database had caught up.

/**
 * A copy of a tab's undo history. It is kept in sessionStorage, under "snakes-1". A copy that the first release wrote
 * has no `claims`, and no `entry` in its revisions.
 */
type StoredHistoryCopy = UndoHistory & { claims: EntryVersions };

/**
 * A copy of one unsaved revision. It is kept in localStorage, under "snakes-1-unsaved-<tab id>-<entry key>". The first
 * release kept its copy under "snakes-1".
 */
type StoredRevisionCopy = Omit<Revision, "entry"> & {
  /** The version of the entry that the revision is to replace, if there is one. */
  claim?: EntryVersion;
};
