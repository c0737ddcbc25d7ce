// What the app needs of whichever backend runs its Python.

/** Where Python runs: on the server that sent the page, or in this browser. */
type Backend = {
  perform(operation: keyof Operations, request: object, task?: Task): Promise<Response>; // throws words for the user
  launched?(task: Task): Promise<Launched | null>; // the file named on the command line
  print?(pages: string[]): void; // in place of the operation `pdf`
  noGif?: string; // why not
  linkTo(token: string): string;
  local: boolean; // does a link open on this computer alone?
  reach: string; // who can open a link
  greeting?: string; // for a new tab
  whereabouts: string; // of the graphs that the browser keeps
};
