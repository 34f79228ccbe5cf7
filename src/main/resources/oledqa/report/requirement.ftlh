<dl class="qa-facts">
  <dt>Check<dd>${requirement.id()} ${requirement.title()}
  <#if requirement.section()?has_content><dt>Datasheet<dd>${requirement.section()}</#if>
  <#if requirement.defect()??><#assign defect = requirement.defect()>
  <dt>Defect if failed<dd>${defect.item()} (${defect.aqlClass()}, AQL ${defect.aql()})
  </#if>
  <#assign passed = requirement.rows()?filter(row -> row.measurements()?has_content)>
  <#if passed?has_content>
  <dt>Limits<dd><#list passed?last.measurements() as each>${each.limit().describe()} (${each.limit().source()})<#sep>; </#list>
  </#if>
  <dt>Results<dd>${requirement.rows()?size} of the sample of ${sample}, the worst first
</dl>
<#if rows?size lt requirement.rows()?size>
<p class="qa-warning">To keep this page small, only the first ${rows?size} are listed. <code>oledqa lot export</code> lists all.
</#if>
<#list rows>
<table class="qa-table qa-per-unit">
<tr><th>No.<th>Serial<th>Outcome<th>Readings and remarks
<#items as row><#assign result = row.result><#t>
<tr><td>${result.unit().position()}<td>${result.unit().serial()}<td><b class='qa-badge qa-${result.outcome()}'>${result.outcome()}</b><td><#t>
<#if result.message()?has_content>${result.message()}<br></#if><#t>
<#list result.measurements() as each>${each.name()}: ${figure(each.value())} ${each.limit().unit()}<br></#list><#t>
<#if result.unit().tests()?size gt 1 || result.unit().inspections()?size gt 1>Retested: see the certificate. </#if><#t>
<#if row.link?has_content><a href='${row.link}'>Evidence</a></#if><#t>
</#items>
</table>
</#list>
