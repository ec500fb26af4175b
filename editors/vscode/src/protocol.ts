// The results of the server's own requests (docs/protocol.md), and the messages between the extension and its panel.

export interface Position {
  line: number;
  character: number;
}
export interface Range {
  start: Position;
  end: Position;
}
export interface Location {
  uri: string;
  range: Range;
}

/** What a reader of the results must know, such as that a rule could not be read. */
export interface Caveat {
  /** The results may be wrong because of it. */
  warning: boolean;
  message: string;
  location: Location | null;
}

export interface Status {
  notation: string;
  target: string;
  start: string[];
  rules: string[];
  ll1: boolean;
  syntaxError: boolean;
  assumptions: number;
  passedOver: Range[];
  k: number;
  llk: boolean;
  /** The findings against LL(1) that `allow` comments hide. */
  allowedConflicts: number;
  /** For a target whose parser does not need an LL(k) grammar, as ANTLR's does not: how many findings are errors. */
  errors?: number;
  /** What the file is, such as "JSON", if it is plainly no grammar. */
  otherFormat?: string;
  caveats: Caveat[];
  /** For the target `lr`, once the automaton is built. */
  lalr?: { verdict: string; settled: boolean };
  /** What opens a comment, and what closes it if the end of the line does not. */
  comment?: string[];
  choices: Record<string, string[]>;
}

export interface Reading {
  document: string;
  tokens: string[];
  terminals: string[];
  empty: string[];
  /** As a directive would give them, such as `braces=terminals`. */
  options: string[];
  passedOver: Range[];
  assumptions: { message: string; range: Range }[];
}

/** Tokens are indices in `Overview.tokens`. */
export interface RuleSets {
  name: string;
  location: Location | null;
  nullable: boolean;
  first: number[];
  follow: number[];
  /** For k above 1: the first members of FIRST_k and FOLLOW_k. */
  firstK?: Members;
  followK?: Members;
}
export interface Members {
  members: string[];
  omitted: number;
}
export interface Way {
  text: string;
  location: Location | null;
  predict: number[];
  /** For k above 1: indices in `Overview.lookaheads`. */
  lookahead?: number[];
}
export interface Row {
  rule: string;
  label: string;
  location: Location | null;
  conflicts: number[];
  lookaheadConflicts?: number[];
  ways: Way[];
}
export interface Overview {
  k?: number;
  lookaheads?: string[];
  /** Why `k` is 1 although the file asks for more. */
  limit?: string;
  tokens: string[];
  rules: RuleSets[];
  rows: Row[];
}

export interface Step {
  path: string;
  range: Range;
  message: string;
}
export interface Tree {
  symbol: string;
  text?: string;
  children?: Tree[];
}
export interface Conflict extends Step {
  example: string | null;
  example_in_words: string[];
  sentences: string[][];
  ways: string[];
  reasons: Step[];
  verdict: string;
  ambiguous: string[] | null;
}
export interface RuleDetails {
  rule: string;
  /** The name of the token whose definition is at the position. `rule` is then a rule near it. */
  token?: string;
  svg: string;
  conflicts: Conflict[];
}

export interface Sheet {
  title: string;
  notes: string[];
  columns: { title: string; code: boolean }[];
  rows: string[][];
  omitted: number;
}

export interface TraceStep {
  stack: string[];
  token: number;
  text: string;
}
export interface Trial {
  accepted: boolean;
  method: string;
  steps: number;
  trees: Tree[];
  error: { offset: number; message: string } | null;
  trace: TraceStep[];
  tokens: string[];
  notes: string[];
  /** After the Earley parser: a method that can show its steps on this grammar, if there is one. */
  stepwiseMethod?: string;
  tree_labels?: string[];
  sheets: Sheet[];
}

/** What the server adds to the `data` of a resolved action. */
export interface ActionOutcome {
  textDocument?: { uri: string };
  rewritten?: string[];
  added?: string[];
  deleted?: string[];
  /** What to tell the user once the edit is applied. */
  summary?: string;
}

export interface Exported {
  text: string;
  notes: string[];
}

/** What the panel may ask the server, without the prefix `grammar-ls/` and the document. */
export interface PanelRequests {
  status: { params: object; result: Status };
  overview: { params: object; result: Overview };
  rule: { params: { rule?: string; position?: Position }; result: RuleDetails | null };
  why: { params: { rule: string; token: string }; result: { first: Step[]; follow: Step[] } };
  steps: { params: object; result: Sheet[] };
  classes: { params: { kind: string }; result: Sheet[] };
  sample: { params: { seed: number }; result: { text: string } };
  parse: { params: { text?: string; tokens?: string[]; method: string }; result: Trial };
}

export type FromPanel =
  | { type: "ready" }
  | { type: "request"; id: number; method: keyof PanelRequests; params: object }
  | { type: "reveal"; location: Location; keepsPanelInSight: boolean }
  | { type: "copy"; params: { what: string; format: string } }
  | { type: "restart" }
  | { type: "saveSvg"; name: string; svg: string };

/** The `revision` differs for each text of each document. */
export type ToPanel =
  | { type: "changed"; name: string; revision: string; stopped: boolean; position: Position }
  | { type: "cursor"; position: Position }
  | { type: "reply"; id: number; result?: unknown; error?: string };
