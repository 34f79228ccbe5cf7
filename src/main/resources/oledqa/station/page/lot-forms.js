// The forms that concern a whole lot.

import {choiceField, showDialog, textField} from "./dialog.js";
import {el, enteredBy, fill, sentence} from "./dom.js";
import {alarm, goldenUnit, NO_GOLDEN, waiversInForce} from "./golden.js";
import {recall} from "./memory.js";
import {goldenKey} from "./review-forms.js";
import {act, askChoices, askStandings, current} from "./server.js";

/** @import {Choices, Lot} from './state.js' */

const DECISIONS = {accept: "accepted", reject: "rejected"};

export function askName() {
  showDialog({
    title: "Who is inspecting?",
    body: textField("name", "Your name", {hint: "It goes on every entry that you make."}),
    action: "Continue",
    harmless: true,
    required: !current().inspector,
    confirm: values => act("sign-in", values),
  });
}

export async function chooseLot() {
  const choices = await askChoices();
  const lots = choices.lots
    .toReversed()
    .toSorted((a, b) => Number(!!a.decision) - Number(!!b.decision));
  const options = lots.map(lot => [
    lot.lot,
    [
      lot.lot,
      lot.decision ? DECISIONS[lot.decision] : "open",
      lot.opened.slice(0, 10),
      `${lot.size} of ${lot.part}`,
      lot.supplier,
    ].join("  ·  "),
  ]);
  const golden = goldenKey();
  showDialog({
    title: "Which lot?",
    wide: true,
    body: choiceField("lot", "↑ and ↓ choose", [["", "Open a new lot"], ...options], {
      size: Math.min(12, options.length + 2),
      value: lots.find(lot => !lot.decision)?.lot,
    }),
    action: "Continue",
    harmless: true,
    required: !current().lot,
    keys: [
      ["F8", "Change inspector", askName],
      ["Home", golden.words, golden.run],
    ],
    confirm: ({lot}) => (lot ? act("resume", {lot}) : openLot(choices)),
  });
}

/** @param {Choices} choices */
async function openLot({parts, levels, lots}) {
  const standings = await askStandings();
  const terms = el(".stack");
  /** @param {string | undefined} part */
  const showTerms = part => {
    const standing = standings.parts.find(each => each.part === part);
    fill(
      terms,
      standings.caution && alarm(`${standings.caution}.`),
      standing && [
        goldenUnit(standing),
        !standing.golden && el("p.quiet", "To capture one first, press Esc and then Home."),
        waiversInForce(standing),
      ],
    );
  };
  showTerms(recall("form new lot")?.part);
  const rejected = lots.filter(lot => lot.decision === "reject").toReversed();
  const suppliers = [...new Set(lots.map(lot => lot.supplier))];
  showDialog({
    title: "Open a new lot",
    body: [
      el(
        ".grid",
        choiceField("part", "Part", [["", "Choose…"], ...parts.map(part => [part])], {
          onchange: event => showTerms(enteredBy(event)),
        }),
        textField("quantity", "Quantity", {hint: "Units in the lot."}),
        textField("supplier", "Supplier", {
          hint: suppliers.length
            ? `So far: ${suppliers.slice(-6).join(", ")}`
            : "Its history sets the severity.",
        }),
        textField("order", "Purchase order", {placeholder: "optional"}),
        textField("dateCode", "Date code", {placeholder: "optional"}),
        choiceField("resubmits", "A rejected lot, come back?", [
          ["", "No"],
          ...rejected.map(lot => [lot.lot, `${lot.lot}, ${lot.supplier}`]),
        ]),
        choiceField("level", "Inspection level", [
          ["", "The part’s own"],
          ...levels.map(level => [level]),
        ]),
        textField("seed", "Seed of the pick list", {placeholder: "random"}),
      ),
      terms,
    ],
    action: "Open the lot",
    takesScans: ["part", "quantity", "supplier", "order", "dateCode"],
    draft: "new lot",
    confirm: async values => {
      await act("open", values);
      const {lot} = current();
      if (lot) showPlan(lot);
    },
  });
}

/** @param {Lot} lot */
export function setConditions({conditions, terms}) {
  showDialog({
    title: "Conditions of inspection",
    body: [
      el("p", `The datasheet asks for: ${terms.checklist.conditions}.`),
      el(
        ".grid",
        conditions.map(({name, unit, printed, value}) =>
          textField(name, `${name} (${unit})`, {value, hint: printed || "Nothing is printed."}),
        ),
      ),
    ],
    action: "Save",
    confirm: values => act("conditions", values),
  });
}

/** @param {Lot} lot */
export function closeLot({status}) {
  showDialog({
    title: `Close ${status.lot} as ${status.rejectionCertain ? "REJECTED" : "ACCEPTED"}?`,
    body: [
      status.classes.map(row =>
        el(
          "p",
          el("b", `${sentence(row.name)}: ${row.defectives} defective. `),
          `${row.done} of ${row.n} done; accept on ${row.ac}, reject on ${row.re}.`,
        ),
      ),
      status.outstanding.length > 0 && el("p", "The rest of the sample will not be inspected."),
      el("p", "A closed lot does not change."),
    ],
    action: "Close the lot",
    confirm: () => act("close", {lot: status.lot}),
  });
}

/** @param {Lot} lot */
export function dispose({status}) {
  const options = [
    ["stock", "Stock: release the lot"],
    ["return", "Return it to the supplier"],
    ["screen", "Screen every unit"],
    ["concession", "Concession: use it all the same"],
  ];
  showDialog({
    title: `What is to be done with ${status.lot}?`,
    body: [
      choiceField(
        "disposition",
        "Disposition",
        options.slice(status.decision === "accept" ? 0 : 1),
        {size: 4},
      ),
      textField("note", "Grounds", {hint: "A concession needs them."}),
    ],
    action: "Record it",
    draft: `disposition ${status.lot}`,
    confirm: values => act("dispose", {...values, lot: status.lot}),
  });
}

/** @param {Lot} lot */
export function correct({status}) {
  showDialog({
    title: `Add a correction to ${status.lot}`,
    body: textField("note", "What was wrong, and what is right", {
      hint: "What was recorded stays as it is.",
    }),
    action: "Record it",
    draft: `correction ${status.lot}`,
    confirm: values => act("correct", {...values, lot: status.lot}),
  });
}

/** @param {Lot} lot */
export function openReport({status}) {
  showDialog({
    title: `${status.decision ? "Reports" : "Draft reports"} of ${status.lot}`,
    body: choiceField(
      "report",
      "↑ and ↓ choose",
      [
        ["certificate.html", "Certificate"],
        ["index.html", "Results and evidence (Allure)"],
        ["history.html", "Supplier’s history"],
        ["export.csv", "Export for a spreadsheet (CSV)"],
        ["export.json", "Export for a script (JSON)"],
      ],
      {size: 5, hint: "A page opens in a new tab, after a few seconds. Ctrl+W comes back here."},
    ),
    action: "Open",
    harmless: true,
    confirm: ({report}) =>
      el("a", {
        href: `/reports/${status.lot}/${report}`,
        ...(report?.startsWith("export")
          ? {download: `${status.lot}-${report}`}
          : {target: "_blank"}),
      }).click(),
  });
}

/** @param {Lot} lot */
export function showPlan({status, terms}) {
  showDialog({
    title: `The plan for ${status.lot}`,
    wide: true,
    body: [
      status.classes.map(row =>
        el(
          "p",
          el("b", `${sentence(row.name)}: a sample of ${row.n}. `),
          `Accept on ${row.ac}, reject on ${row.re}; AQL ${row.aql}, ${row.severity} inspection.`,
        ),
      ),
      !terms.golden && alarm("This lot has no golden unit. ", el("span", NO_GOLDEN)),
      terms.briefing.map(line => el("p", line)),
    ],
    action: "Continue",
    harmless: true,
    confirm: () => {},
  });
}
