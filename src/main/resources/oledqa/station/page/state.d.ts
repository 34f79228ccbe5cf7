// What the station sends. Each type mirrors the Java record that is named above it.

/** StationServer.State */
export type State = {boot: string; version: number; view: View};

/** Workplace.View */
export type View = {
  simulated: boolean;
  inspector: string | null;
  lot: Lot | null;
  sockets: Socket[];
  training: Training | null;
  firstArticle: Trial | null;
};

/** Job.View */
export type Lot = {
  status: Status;
  terms: Terms;
  conditions: Condition[];
  departures: string[];
  unchecked: string[];
  cards: Record<string, Card | undefined>;
  partConfirmed: boolean;
};

/** Job.Terms */
export type Terms = {
  order: string;
  dateCode: string;
  golden: string;
  briefing: string[];
  checklist: {items: Item[]; conditions: string};
};

/** Job.Condition */
export type Condition = {name: string; unit: string; printed: string; value: string};

/** Job.Ruling */
export type Ruling = {verdict: string; lines: string[]; withdrawn: string[]};

/** Checklist.Item */
export type Item = {
  defect: string;
  also: string[];
  item: string;
  aqlClass: string;
  limits: string[];
  fields: {name: string; meaning: string; choices: string[]}[];
};

export type Decision = "accept" | "reject";

/** LotStatus */
export type Status = {
  lot: string;
  part: string;
  size: number;
  supplier: string;
  simulated: boolean;
  decision: Decision | null;
  rejectionCertain: boolean;
  classes: ClassRow[];
  outstanding: string[];
  units: Unit[];
  disposition: string | null;
  corrections: string[];
};

/** LotStatus.ClassRow */
export type ClassRow = {
  name: string;
  aql: string;
  severity: string;
  n: number;
  ac: number;
  re: number;
  done: number;
  defectives: number;
  nextSeverity: string | null;
};

/** LotStatus.UnitRow */
export type Unit = {
  position: number;
  pick: number;
  serial: string;
  verdict: "pass" | "fail" | null;
  test: "pass" | "fail" | "error" | "incomplete" | null;
  inspected: boolean;
  defects: string[];
  headlines: string[];
  countsAt: string | null;
  repeats: string[];
};

/** UnitCard.Reason */
export type Reason = {heading: string; detail: string; headline: string; lines: string[]};

/** UnitCard */
export type Card = {
  position: number;
  reasons: Reason[];
  reviews: string[];
  remarks: Reason[];
  outcomes: string[];
  findings: Finding[];
  glass: Picture | null;
  photograph: Picture | null;
};

/** A row of a findings sheet, by its headings. */
export type Finding = {defect: string; [heading: string]: string | undefined};

/** Picture */
export type Picture = {caption: string; image: string};

/** Socket.View */
export type Socket = {
  name: string;
  serial: string;
  run: Run | null;
  trouble: string | null;
  firstArticle: boolean;
  knowsPart: boolean;
};

/** Run.View */
export type Run = {
  stage: "starting" | "seat" | "wipe" | "queued" | "testing" | "stopping";
  byEye: boolean;
  doing: string;
  checks: number;
  outcomes: string[];
  glass: string | null;
  prompt: Prompt | null;
};

/** PageOperator.View */
export type Prompt = {
  id: string;
  kind: "question" | "reading" | "code" | "marks";
  rows: string[];
  text: string;
  pictures: Picture[];
  choices: {key: string; words: string}[];
};

/** Training.View */
export type Training = {
  next: string;
  faults: Fault[];
};

/** Training.Offer */
export type Fault = {name: string; description: string; usage: string; example: string};

/** Trial.View */
export type Trial = {
  id: string;
  part: string;
  serial: string;
  running: boolean;
  objection: string | null;
  report: string;
};

/** FirstArticleActions.Standings */
export type Standings = {
  parts: PartStanding[];
  refusal: string | null;
  caution: string | null;
  soldSupply: Record<string, string>;
};

/** PartStanding */
export type PartStanding = {
  part: string;
  golden: string | null;
  contents: string | null;
  warnings: string[];
  waivers: {check: string; by: string; reason: string; withdrawable: boolean}[];
  waiverFile: string | null;
  waiverLines: string;
};

/** Review */
export type Review = {
  checks: number;
  passed: number;
  contents: string | null;
  errors: string[];
  groups: Group[];
  waived: string[];
  notes: string[];
  fonts: FontChart[];
  waiverLines: string;
};

/** Review.Group */
export type Group = {
  need:
    | "another-unit"
    | "another-bench"
    | "waiver-to-keep"
    | "waiver-to-pass"
    | "nothing"
    | "supplier";
  advice: string;
  items: Disagreement[];
};

/** Review.Item */
export type Disagreement = {
  id: string;
  title: string;
  outcome: "fail" | "review" | "not-checked";
  message: string;
  headline: string;
  rest: string;
  waivable: boolean;
  evidence: string[];
  pictures: Picture[];
};

/** FontChart */
export type FontChart = {
  table: string;
  rows: {first: string; image: string; characters: string[]}[];
};

/** Actions.Choices */
export type Choices = {lots: ListedLot[]; parts: string[]; levels: string[]};

/** ListedLot */
export type ListedLot = {
  lot: string;
  opened: string;
  part: string;
  size: number;
  supplier: string;
  simulated: boolean;
  decision: Decision | null;
};
