// Fits Allure's page to inspection. Runs after Allure has loaded and before it draws anything.
(() => {
  const api = allure.api;
  const filled = document.body.dataset.tabs.split(" ");
  const lot = "lot" in document.body.dataset;
  const widgets = api.widgets.widgets;

  // Allure does not export its base class for views, but its list widget extends it.
  const ListWidget = allure.components.WidgetStatusView;
  const View = Object.getPrototypeOf(ListWidget);

  function addTree(tab, title, icon) {
    api.addTab(tab, {
      title,
      icon,
      route: `${tab}(/)(:testGroup)(/)(:testResult)(/)(:testResultTab)(/)`,
      onEnter: (testGroup, testResult, testResultTab) =>
        new allure.components.TreeLayout({
          testGroup,
          testResult,
          testResultTab,
          tabName: title,
          baseUrl: tab,
          url: `data/${tab}.json`,
        }),
    });
    widgets[tab] = {
      widget: ListWidget.extend({rowTag: "a", title, baseUrl: tab, showLinks: true}),
      model: widgets.categories.model,
    };
  }

  addTree("failed-units", "Failed units", "fa fa-times-circle");
  addTree("review", "Review", "fa fa-eye");
  addTree("not-checked", "Not checked", "fa fa-minus-circle");
  api.addTranslation("en", {
    tab: {suites: {name: lot ? "Requirements" : "Units"}},
    testResult: {execution: {body: "Steps"}},
  });
  api.tabs = ["", ...filled]
    .map(name => api.tabs.find(tab => tab.tabName === name))
    .filter(Boolean);

  api.widgets.widgets = {};
  api.addWidget("widgets", "units", View.extend({template: data => data.html}));
  const shown = filled.filter(tab => tab && tab !== "suites" && tab !== "failed-units");
  if (document.body.dataset.trend === "true") {
    shown.push("history-trend");
  }
  for (const name of shown) {
    api.addWidget("widgets", name, widgets[name].widget, widgets[name].model);
  }

  // Allure sorts by name unless the reader has chosen otherwise.
  filled.forEach(tab => {
    const settings = allure.getPluginSettings(tab);
    if (!settings.has("treeSorting")) {
      settings.save("treeSorting", {sorter: "sorter.order", ascending: true});
    }
  });

  // After a link into a tree, Allure redraws it on the first click and leaves the clicked group shut.
  document.addEventListener("click", event => {
    const clicked = event.target.closest(".node__title");
    if (clicked && !clicked.isConnected) {
      for (const title of document.querySelectorAll(".node__title.node__expanded")) {
        title.parentElement.classList.add("node__expanded");
      }
    }
  });

  const Details = View.extend({
    className: "pane__section qa-check",
    template: data => data.descriptionHtml,
    onRender() {
      this.el.querySelectorAll("img[data-attachment]").forEach(image => {
        const png = window.reportData[`data/attachments/${image.dataset.attachment}`];
        image.src = `data:image/png;base64,${png}`;
      });
    },
  });

  // A step's table is part of its wording, so it should not take two clicks to read.
  const OpenSteps = View.extend({
    template: () => "",
    onRender() {
      const result = this.$el.closest(".test-result-overview");
      setTimeout(() => {
        result.find(".step").addClass("step_expanded");
        result
          .find(".step .step .attachment-row:not(.attachment-row_selected)")
          .each((_, row) => row.click());
      });
    },
  });

  api.testResultBlocks = {tag: [], before: [Details], after: [OpenSteps]};

  // Allure's own history names no unit, and would show a review as a plain pass.
  const History = View.extend({
    className: "pane__section qa-history",
    template: () => "<p></p><table class='qa-table'></table>",
    onRender() {
      const earlier = this.model.get("extra").earlier;
      this.el.querySelector("p").textContent = earlier.length
        ? "This check on earlier units of the same part, newest first."
        : "No earlier run into this folder had this check on this part.";
      for (const past of earlier) {
        const row = this.el.querySelector("table").insertRow();
        const badge = row.insertCell().appendChild(document.createElement("span"));
        badge.className = `qa-badge qa-${past.outcome}`;
        badge.textContent = past.outcome;
        const started = new Date(past.startedAtMillis).toISOString().slice(0, 19).replace("T", " ");
        for (const text of [`serial ${past.serial}`, `run #${past.run}`, `${started} UTC`]) {
          row.insertCell().textContent = text;
        }
      }
    },
  });

  api.testResultTabs = [];
  if (!lot) {
    api.addTestResultTab("history", "History", History);
  }
})();
