// The shapes of what is kept.

/** The works that are snapshots of one graph of the user's share an `entry`, which is this tab's own name for it. */
type Revision = { graph: Graph; variant: string; sample: string | null; entry: string | null; warning?: string };
type UndoHistory = { stamp: string; now: Revision; past: Revision[]; future: Revision[] };
/** An entry of My graphs, as a tab last saw it. */
type EntryVersion = { id: string; print: string };
type StorageProblem = "full" | "blocked" | "no-history";

// What the browser's database holds. These shapes are a promise.
type Stores = Record<"pieces" | "entries" | "tabs" | "aside", IDBObjectStore>;
type StoredRevision = Omit<Revision, "graph"> & Pick<Graph, "title" | "source"> & { pieces: string[] };
type Entry = EntryVersion & {
  saved: number;
  tab: string;
  work: StoredRevision;
  vertices: number;
  arcs: number;
  sketch: string[];
};
type StoredTab = {
  id: string;
  changed: number;
  stamp: string;
  now: StoredRevision;
  past: StoredRevision[];
  future: StoredRevision[];
  claims: Record<string, EntryVersion>; // its receipts
};
