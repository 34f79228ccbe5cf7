<#import "lot-parts.ftlh" as parts>
<#assign outcomes = ["pass", "fail", "review", "not-checked", "error"]>
<div class="qa-lot qa-units">
<h2 class="widget__title">
  <span class="qa-badge qa-decision qa-${{"accept": "pass", "reject": "fail", "open": "incomplete"}[decision]}">${parts.headline}</span>
  ${lot.id()}
</h2>
<p>${terms.size()} of ${terms.part()} from ${terms.supplier()}. <@parts.grounds/>
<p><a class="link" href="certificate.html">Certificate</a> · <a class="link" href="history.html">Supplier's history</a>
<#if decision == "open"><#list lot.outstanding()><ul><#items as line><li>Outstanding: ${line}</#items></ul></#list></#if>
<#list corrections as entry><p class="qa-warning">Correction by ${entry.by()}, ${when(entry.at())}: ${entry.event().note()}</#list>
<@parts.counts class="qa-table"/>
<#if shown lt failed>
<p class="qa-warning">${failed} units failed. To keep this page small, full evidence is given for
  <a class="link" href="#failed-units">the first ${shown}</a>. All are counted here, and <code>oledqa lot export</code> lists every result.
<#elseif failed gt 0>
<p><a class="link" href="#failed-units">Full evidence for the <@parts.units failed/> that failed</a>, counted or not.
</#if>
<table class="qa-table qa-requirements" style="width: 100%">
  <tr><th class="qa-count"><th>Requirement, and its units by outcome<#list outcomes as outcome><th class="qa-count">${outcome?replace("-", " ")?cap_first}</#list>
  <#list ["fail", "error", "not-checked", "review", "pass"] as worst><#list rows?filter(row -> row.requirement.outcome() == worst) as row>
  <#assign requirement = row.requirement>
  <tr>
    <td><span class="qa-badge qa-${requirement.outcome()}">${requirement.outcome()}</span>
    <#assign label = requirement.id() + " " + requirement.title() headline = requirement.headline()>
    <td><a class="link qa-requirement" href="${row.link}">${headline.orElse(label)}</a>
      <#if headline.isPresent()><div class="qa-bench">${label}</div></#if>
    <#list outcomes as outcome><#assign count = requirement.ended(outcome)?size><td class="qa-count"><#if count == 0>–<#else><strong>${count}</strong></#if></#list>
  </#list></#list>
</table>
</div>
