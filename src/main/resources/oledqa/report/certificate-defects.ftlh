<#-- The parts of the certificate that say what was found. -->
<#import "lot-parts.ftlh" as parts>
<#assign flawsNamed = 4 serialsNamed = 8>

<#-- What is wrong; and under it, the rest of the message and what found it. -->
<#macro told headline>
<div><b>${headline.text()}</b><div class="small"><#if headline.rest()?has_content>${headline.rest()}<br></#if><#nested></div></div>
</#macro>

<#macro pareto>
<section>
<h2>Defect Pareto</h2>
<#list defects.pareto()>
<#local all = 0 sum = 0>
<#list defects.pareto() as item><#local all += item.units()></#list>
<table class="data">
  <thead><tr><th>Defect<th>Class<th class="n">Units<th class="bars"><th class="n">Cumulative</thead>
  <#items as item><#local sum += item.units()>
  <tr><td>${item.defect().item()}<td>${item.defect().aqlClass()}<td class="n">${item.units()}
    <td><div class="bar" style="width: ${(100 * item.units() / defects.pareto()[0].units())?ceiling}%"></div>
    <td class="n">${(100 * sum / all)?round} %
  </#items>
</table>
<p class="small">A unit with several kinds of defect is in several rows.
<#else>
<p>No defect was counted.
</#list>
</section>
</#macro>

<#macro flawed list>
<table class="data flawed">
  <thead><tr><th>No.<th>Serial<th>Counts as<th>Found</thead>
  <#list list as each>
  <tr><td>${each.unit().position()}<td>${each.unit().serial()}<td>${each.countsAs()?has_content?then(each.countsAs(), "not counted")}
    <td><#list each.flaws()[0..*flawsNamed] as flaw><@told each.unit().headline(flaw)>${each.unit().foundBy(flaw)} · ${flaw.defect().item()} (${flaw.defect().aqlClass()})</@told></#list>
    <#if each.flaws()?size gt flawsNamed>and ${each.flaws()?size - flawsNamed} more, in the export</#if>
  </#list>
</table>
</#macro>

<#macro dots>
<section>
<h2>Where dots failed</h2>
<#if map.units() gt 0>
<img class="map" src="${map.picture()}" alt="The glass, with the dots that failed">
<p class="small">The glass of ${terms.glass().width()} × ${terms.glass().height()} dots, upright, with the faults of <@parts.units map.units()/> laid over each other. Failed on
  <i class="key one"></i> 1, <i class="key two"></i> 2, <i class="key three"></i> 3 or more units; the most at one dot is ${map.most()}.
<#elseif map.whole() == 0>
<p>No failure was traced to a dot.
</#if>
<#if map.whole() gt 0><p class="small">Not drawn: <@parts.units map.whole()/> on which more than half of the glass failed.</#if>
</section>
</#macro>

<#macro attempt unit what entry counts>
<tr><td>${unit.position()}<td>${unit.serial()}<td>${what}<br><span class="small">${entry.by()}, ${when(entry.at())}</span>
  <td class="typed">${entry.event().reason()!"–"}</td><td><#nested><td>${counts?then("counts", "superseded")}
</#macro>

<#macro retests>
<h2>Retests</h2>
<#list lot.units()?filter(unit -> unit.tests()?size gt 1 || unit.inspections()?size gt 1)>
<table class="data retests">
  <thead><tr><th>No.<th>Serial<th>Attempt<th>Reason<th>Result<th></thead>
  <#items as unit>
  <#if unit.tests()?size gt 1><#list unit.tests() as test>
  <@attempt unit "test ${test?counter}" test test.number() == unit.test().get().number()>
    <b>${test.event().verdict()}</b>
    <#local faults = test.event().results()?filter(result -> result.outcome() == "fail" || result.outcome() == "error")>
    <#list faults[0..*flawsNamed] as result><@told result.headline().get()>${result.label()}</@told></#list>
    <#if faults?size gt flawsNamed>and ${faults?size - flawsNamed} more</#if>
  </@attempt>
  </#list></#if>
  <#if unit.inspections()?size gt 1><#list unit.inspections() as seen>
  <@attempt unit "visual inspection ${seen?counter}" seen seen?is_last>
    <b>${seen.event().flaws()?has_content?then("fail", "pass")}</b>
    <#list seen.event().flaws() as flaw><div>${flaw.defect().item()}: ${flaw.detail()}</div></#list>
  </@attempt>
  </#list></#if>
  </#items>
</table>
<p class="small">The latest result counts, but a retest with no verdict does not lift a failure.
<#else>
<p>No unit was tested or inspected twice.
</#list>
</#macro>

<#-- Each check that ended in one of these ways on any unit. -->
<#macro ended outcomes otherwise>
<#local groups = []>
<#list outcomes as outcome><#list requirements as each>
  <#local rows = each.ended(outcome)?filter(row -> !row.moot())>
  <#if rows?has_content><#local groups += [{"check": each, "outcome": outcome, "rows": rows}]></#if>
</#list></#list>
<#list groups>
<table class="data ended">
  <thead><tr><th>Why, on the first of the units<th>Units</thead>
  <#items as group>
  <tr><td><@told group.rows[0].headline()><#if group.outcome == "error">Bench error in </#if>${group.check.id()} ${group.check.title()}</@told>
    <td><b>${group.rows?size}</b>: <#list group.rows[0..*serialsNamed] as row>${row.unit().serial()}<#sep>, </#list><#if group.rows?size gt serialsNamed>, …</#if>
  </#items>
</table>
<#else>
<p>${otherwise}
</#list>
</#macro>
