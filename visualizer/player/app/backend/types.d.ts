// What the app needs of whichever backend runs its Python, and the messages of the site's web workers.

/** Python runs on the server that sent the page (server-backend.js), or in this browser (web-worker-backend.js). */
type Backend = {
  /** Has Python perform an operation. It rejects with an Error that is worded for the user. */
  perform(operation: keyof Operations, request: object, task?: Task): Promise<Response>;
  /** Gets the file that was named on the command line. */
  fetchLaunchedFile?(task: Task): Promise<Launched | null>;
  /** Prints pages of SVG, in place of the operation `pdf`. */
  print?(pages: string[]): void;
  /** The operation `gif` needs Pillow, which the browser's Python lacks. */
  lacksGif?: boolean;
  /** The address at which a link's token opens. */
  linkTo(token: string): string;
  /** Whether a link opens only on this computer. */
  linksAreLocal: boolean;
  /** A sentence that tells the user who can open a link. */
  whoCanOpenLinks: string;
  /** A sentence that tells the user where the browser keeps their graphs. */
  whereGraphsAreKept: string;
  /** A new tab shows this message. */
  greeting?: string;
};

/** What web-worker-pool.js posts to site/worker.js: `start` once, and then a `request` whenever the worker is idle. */
type MessageToWorker =
  { type: "start"; packedPython: string } | { type: "request"; operation: keyof Operations; body: string };

/**
 * What site/worker.js posts back. The worker answers `start` with `ready`. It answers a `request` with any number of
 * `progress` messages, and then `done` or `refused`. It may answer either message with `crashed`, after which the
 * worker cannot be used again.
 */
type MessageFromWorker =
  | { type: "ready" }
  | { type: "progress"; text: string; done?: number }
  | { type: "done"; bytes: Uint8Array<ArrayBuffer> }
  | { type: "refused"; reason: string }
  | { type: "crashed"; cause: string };
