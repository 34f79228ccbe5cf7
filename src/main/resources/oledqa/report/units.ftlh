<#assign outcomes = ["pass", "fail", "review", "not-checked", "error"]>
<#assign problemsNamed = 5>
<h2 class="widget__title">Verdicts</h2>
<#list warnings as warning>
<p class="qa-warning">${warning}</p>
</#list>
<#list rows>
<table class="qa-table qa-units">
  <tr>
    <th>Verdict<th>Unit
    <#list outcomes as outcome><th class="qa-count">${outcome?replace("-", " ")?cap_first}</#list>
  <#items as row>
  <#assign unit = row.unit>
  <tr>
    <td><span class="qa-badge qa-${unit.verdict()}">${unit.verdict()}</span>
    <td>
      <a class="link qa-unit" href="${row.link}">${unit.part()}<#if unit.isUnit()>, serial ${unit.serial()}</#if></a>
      <#if unit.simulated()><span class="qa-badge qa-simulated">SIMULATED</span></#if>
      <div class="qa-bench">
        Bench: ${unit.bench()}.
        Started ${unit.startedAt().toEpochMilli()?number_to_datetime?iso_utc?replace("T", " ")?replace("Z", " UTC")};
        bench time ${figure(unit.benchSeconds())} s.
      </div>
      <#assign problems = row.entries?filter(entry -> entry.check.outcome() == "fail")
          + row.entries?filter(entry -> entry.check.outcome() == "error")>
      <ul class="qa-notes">
        <#list problems[0..*problemsNamed] as entry>
        <li>${entry.check.outcome()?cap_first}: <a class="link qa-failure" href="${entry.link}">${entry.check.headline().get().text()}</a>
          <div class="qa-bench">${entry.check.label()}</div>
        </#list>
        <#if problems?size gt problemsNamed>
        <li><a class="link" href="#categories">and ${problems?size - problemsNamed} more</a>
        </#if>
        <#if !row.entries?has_content><li>No check ran on this unit.</#if>
        <#list row.entries?filter(entry -> entry.check.reach()?has_content) as entry><li>${entry.check.id()}: ${entry.check.reach()}.</#list>
        <#list unit.notes() as note><li>${note}</#list>
      </ul>
    <#list outcomes as outcome>
    <#assign count = row.entries?filter(entry -> entry.check.outcome() == outcome)?size>
    <td class="qa-count"><#if count == 0>–<#else><strong>${count}</strong></#if>
    </#list>
  </#items>
</table>
<#else>
<p class="qa-warning">No unit was tested.</p>
</#list>
