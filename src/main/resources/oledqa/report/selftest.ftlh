<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>oledqa self-test (SIMULATED)</title>
<style>
  body { font: 14px/1.4 system-ui, sans-serif; margin: 0; color: #222 }
  main { padding: 0 24px 24px }
  .banner { background: #5b2a86; color: #fff; padding: 6px; text-align: center; position: sticky; top: 0; left: 0; z-index: 2 }
  table { border-collapse: collapse; margin: 8px 0 }
  th, td { border: 1px solid #ddd; padding: 2px 8px; text-align: left }
  .number { text-align: right }
  .bad { background: #b3261e; color: #fff; font-weight: bold }
  .matrix { font-size: 11px }
  .matrix thead th { writing-mode: vertical-rl; transform: rotate(180deg); font-weight: normal; padding: 4px 0; white-space: nowrap }
  .matrix tbody th { font-weight: normal; max-width: 380px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; padding: 0 6px }
  .matrix td { padding: 0; min-width: 13px; text-align: center }
  .matrix tbody tr:hover { background: #eef }
  .fail { background: #b3261e; color: #fff }
  .review { background: #ffd966 }
  .not-checked, .error { background: #eee }
</style>
<div class="banner"><b>SIMULATED</b> These figures come from the emulator. No real module was tested.</div>
<main>
<h1>Self-test</h1>
<#macro count n><td class="number<#if n gt 0> bad</#if>">${n}</td></#macro>
<table>
  <tr><th>Part<th>Faults tried<th>In the catalogue<th>Escapes<th>Review only<th>Misnamed<th>Typical unit on slow rails, s<th>Slowest good unit, s<th>The same on an awkward bench, s<th>Datasheet's waits, s
  <#list parts as part>
  <tr><td><a href="#part${part?index}">${part.part()}</a><#if part.photographs()>, through photographs</#if><td class="number">${part.faults()}<td class="number">${part.catalogue()}
    <@count part.escapes()/><td class="number">${part.reviewOnly()}<@count part.misnamed()/>
    <td class="number">${figure(part.time().seconds())}<td class="number">${figure(part.longestSeconds())}<td class="number">${figure(part.longestAwkwardSeconds())}<td class="number">${figure(part.floorSeconds())}
  </#list>
</table>
<h2>Good units</h2>
<table>
  <tr><th rowspan="2">Part<th colspan="3">With no golden unit<th colspan="3">Of the golden unit's lot and variant<th colspan="3">With a golden unit, from any lot
  <tr><#list 1..3 as group><th>Units<th>False rejects<th>With a review</#list>
  <#list parts as part>
  <tr><td>${part.part()}<td class="number">${part.goodUnits()}<@count part.falseRejects()/><td class="number">${part.reviewedGoodUnits()}
    <#list [part.withGolden().sameLot(), part.withGolden().anyLot()] as good><td class="number">${good.units()}<@count good.falseRejects()/><td class="number">${good.reviewed()}</#list>
  </#list>
</table>
<#list parts as part>
<h2 id="part${part?index}">${part.part()}</h2>
<details><summary>Where the typical unit's ${figure(part.time().seconds())} s go</summary>
<table>
  <tr><th>Feature<th>Bench time, s
  <#list part.time().spentOn() as topic, seconds><tr><td>${topic}<td class="number">${figure(seconds)}</#list>
</table>
</details>
<#list part.problems()><h3>Problems</h3><ul><#items as problem><li>${problem}</#items></ul></#list>
<p>Scenarios that no fault fails: ${part.matrix().unproved()?join(", ", "none")}.
<#list part.dirty()>
<h3>Dirt</h3>
<p>A unit that neither passed nor failed ended in an error.
<table>
  <tr><th>Kind<th>Good units<th>Passed with no one to wipe<th>Passed with someone<th>False rejects<th>Escapes with a dead dot
  <#items as dirty>
  <tr><td>${dirty.name()}<td class="number">${dirty.units()}<td class="number">${dirty.passedAlone()}<td class="number">${dirty.passedWiped()}<@count dirty.falseRejects()/><@count dirty.escapes()/>
  </#items>
</table>
</#list>
<h3>Faults</h3>
<table>
  <tr><th>Kind<th>Tried<th>Escapes<th>Review only<th>Misnamed<th>For example
  <#list part.kinds() as kind>
  <tr><td>${kind.name()}<td class="number">${kind.tried()}<@count kind.escapes()/><td class="number">${kind.reviewOnly()}<@count kind.misnamed()/><td>${kind.example()}
  </#list>
</table>
<h3>Which scenario objects to which fault</h3>
<p>F fails, R calls for review, - cannot judge, E has an error. Scenarios in bold are in the incoming tier.
Here each scenario judges on its own; in a real run, the first to fail hides most of the others.
<table class="matrix">
  <thead><tr><td></td><#list part.matrix().faults() as fault><th>${fault}</#list></thead>
  <tbody>
  <#list part.matrix().rows() as row>
  <tr><th title="${row.title()}"><#if row.incoming()><b>${row.id()}</b><#else>${row.id()}</#if> ${row.title()}<#list row.outcomes() as outcome><#assign word = outcome.toString()><#if word == "pass"><td><#else><td class="${word}">${{"fail": "F", "review": "R", "not-checked": "-", "error": "E"}[word]}</#if></#list>
  </#list>
  </tbody>
</table>
</#list>
</main>
</html>
