// The form for what an inspector sees on a unit. The station judges it as it is typed.

import {choiceField, showDialog, textField} from "./dialog.js";
import {el, enteredBy, fill, messageOf, sentence, shape} from "./dom.js";
import {forget, recall, remember} from "./memory.js";
import {act, askRuling} from "./server.js";

/** @import {FieldOptions} from './dialog.js' */
/** @import {Finding, Item, Lot, Unit} from './state.js' */

/** @type {Item} */
const CLEAN = {
  defect: "none",
  also: [],
  item: "inspected and found clean",
  aqlClass: "",
  limits: [],
  fields: [],
};

/** @type {(lot: Lot, serial: string) => `findings ${string}`} */
const draftOf = (lot, serial) => `findings ${lot.status.lot} ${serial}`;

/** @type {(lot: Lot, serial: string) => boolean} */
export const hasUnsavedFindings = (lot, serial) =>
  !!recall(draftOf(lot, serial))?.some(row => row.defect && row.defect !== CLEAN.defect);

/**
 * @param {Lot} lot
 * @param {Unit} unit
 */
export function enterFindings(lot, unit) {
  const {serial} = unit;
  const items = [...lot.terms.checklist.items, CLEAN];
  /** @param {Finding} row */
  const itemOf = row =>
    items.find(item => item.defect === row.defect || item.also.includes(row.defect));
  const onRecord = (lot.cards[serial]?.findings ?? []).filter(row => row.defect !== CLEAN.defect);
  const draft = draftOf(lot, serial);
  /** @type {Finding[]} */
  const rows = recall(draft) ?? (onRecord.length ? structuredClone(onRecord) : [{defect: ""}]);
  const list = el(".findings");
  const ruling = el(".ruling", {role: "status"});
  const withdrawal = el(
    "div",
    {hidden: true},
    choiceField("withdraw", "Withdraw the defects that this drops?", [["no"], ["yes"]]),
  );
  let asked = 0;

  // A value typed under another criterion stays in the row, in case that is chosen again.
  const findings = () =>
    rows.map(row => ({
      defect: row.defect,
      ...Object.fromEntries(
        ["note", ...(itemOf(row)?.fields ?? []).map(field => field.name)].map(name => [
          name,
          row[name],
        ]),
      ),
    }));

  async function judge() {
    const mine = ++asked;
    const answer = await askRuling(serial, findings()).catch(problem => ({
      verdict: "unfinished",
      lines: [messageOf(problem)],
      withdrawn: [],
    }));
    if (mine !== asked) return;
    const decided = answer.verdict !== "unfinished";
    ruling.className = `ruling ${answer.verdict}`;
    fill(
      ruling,
      decided && [shape(answer.verdict), el("b", answer.verdict.toUpperCase())],
      el(
        "ul",
        answer.lines.map(line => el("li", sentence(line))),
      ),
    );
    withdrawal.hidden = !answer.withdrawn.length;
  }

  function changed() {
    remember(draft, rows);
    judge();
  }

  /** @param {Finding} row */
  function fieldset(row) {
    const details = el("div");
    /** @type {(name: string) => FieldOptions} */
    const bound = name => ({
      value: row[name] ?? "",
      oninput: event => {
        row[name] = enteredBy(event);
        if (name === "defect") showDetails();
        changed();
      },
    });
    const showDetails = () => {
      const item = itemOf(row);
      fill(
        details,
        item && [
          el(
            "p.limits",
            item.aqlClass && el("b", `${sentence(item.aqlClass)}. `),
            item.limits.join("  ·  "),
          ),
          el(
            ".grid.small",
            item.fields.map(({name, meaning, choices}) => {
              const label = name.replace(/_(mm|percent)$/, " ($1)").replaceAll("_", " ");
              const options = {...bound(name), hint: meaning};
              return choices.length
                ? choiceField(
                    name,
                    label,
                    choices.map(choice => [choice]),
                    options,
                  )
                : textField(name, label, options);
            }),
            textField("note", "Note", {...bound("note"), placeholder: "optional"}),
          ),
        ],
      );
    };
    showDetails();
    return el(
      "fieldset",
      choiceField(
        "defect",
        `Finding ${rows.indexOf(row) + 1}: type its name, or use ↑ and ↓`,
        [["", "Choose…"], ...items.map(item => [item.defect, `${item.defect}: ${item.item}`])],
        {...bound("defect"), value: itemOf(row)?.defect},
      ),
      details,
    );
  }

  /** @param {() => unknown} change */
  function edit(change) {
    change();
    if (!rows.length) rows.push({defect: ""});
    fill(list, rows.map(fieldset));
    list.lastElementChild?.querySelector("select")?.focus();
    changed();
  }

  const focusedRow = () =>
    [...list.children].findIndex(child => child.contains(document.activeElement));
  fill(list, rows.map(fieldset));
  judge();
  showDialog({
    title: `Findings on ${serial}`,
    wide: true,
    body: [
      list,
      unit.inspected && el(".grid", textField("reason", "Why it is looked over again"), withdrawal),
      ruling,
    ],
    action: "Save",
    keys: [
      ["F4", "Another finding", () => edit(() => rows.push({defect: ""}))],
      ["F3", "Remove this one", () => edit(() => rows.splice(focusedRow(), 1))],
    ],
    confirm: async ({reason, withdraw}) => {
      await act("findings", {lot: lot.status.lot, serial, findings: findings(), reason, withdraw});
      forget(draft);
    },
  });
}
