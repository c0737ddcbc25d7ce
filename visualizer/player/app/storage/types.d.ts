// The shapes of the user's work, in memory and in the browser's storage.
//
// All that is stored is a promise, because users' browsers hold what earlier releases wrote. So stores, keys and fields
// keep their names, even where the code now has another word: `print` is a fingerprint, `work` a revision, `claims` a
// tab's versions, `sketch` a thumbnail and `aside` the damaged data.

/** One state of a graph in the undo history. Its fields are stored under these names. */
type Revision = {
  graph: Graph;
  variant: string;
  /** The sample's name, for as long as the graph is a sample that has not been edited. */
  sample: string | null;
  /**
   * The entry key: a random name that all the revisions of one of the user's graphs share. It is not the id of an
   * Entry, because two tabs can start from one Entry and end in two. A sample has none.
   */
  entry: string | null;
  /** It says what may have been lost when the graph was read. */
  warning?: string;
};

/** A tab's revisions. Its fields are stored under these names. */
type UndoHistory = {
  /** A hash of the command line's file and variant. A reload opens that file again only if the stamp differs. */
  stamp: string;
  /** The revision on screen. */
  now: Revision;
  /** What Undo leads to. The last is next. */
  past: Revision[];
  /** What Redo leads to. The last is next. */
  future: Revision[];
};

/** An entry of My graphs as a tab last saw it. If the entry now has another fingerprint, someone has changed it. */
type EntryVersion = {
  id: string;
  /** The fingerprint of the entry's revision. */
  print: string;
};

/** By entry key, the version of the entry in which a tab keeps that graph. */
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
  /** The id of the tab that made it or last replaced it. It is empty for a graph that was copied or restored. */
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
  /** The tab's id. It is new at each load, and sessionStorage has it for the next. */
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

/** It is in sessionStorage, under "snakes-1". The first release's has no `claims`, and no `entry` in its revisions. */
type StoredHistoryCopy = UndoHistory & { claims: EntryVersions };

/** It is in localStorage, under "snakes-1-unsaved-<tab id>-<entry key>". The first release's is under "snakes-1". */
type StoredRevisionCopy = Omit<Revision, "entry"> & {
  /** The version of the entry that the revision is to replace, if there is one. */
  claim?: EntryVersion;
};
