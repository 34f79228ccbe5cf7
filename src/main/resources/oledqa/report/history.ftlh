<#import "lot-parts.ftlh" as parts>
<@parts.sheet title="History of ${terms.part()}">
<h1>${terms.part()} from ${terms.supplier()}</h1>
<#assign closed = lots?filter(row -> row.closed??)>
<#assign accepted = closed?filter(row -> row.closed.accepted())?size>
<div class="decision">
  <p>${lots?size} lot<#if lots?size != 1>s</#if>: ${accepted} accepted, ${closed?size - accepted} rejected, ${lots?size - closed?size} open.
  <p>The next lot: <#list states as state>${rulings[state?index].name()} (AQL ${state.aql()}) <b>${state.state()}</b><#sep>; </#list>.
</div>
<h2>Lots <small>the latest first</small></h2>
<table class="data lots">
  <thead><tr><th>No.<th>Lot<th>Opened<th>Order, date code<th class="n">Size<th>Defectives in the sample (Ac/Re)<th>Decision</thead>
  <#list lots?reverse as row><#assign opened = row.opened.event()>
  <tr><td>${row.number}
    <td>${row.opened.lot()}<#if opened.resubmits()??><div class="small">resubmits ${opened.resubmits()}</div></#if>
    <td>${when(row.opened.at())[0..<10]}
    <td>${[opened.order(), opened.dateCode()]?filter(text -> text?has_content)?join(", ", "–")}
    <td class="n">${opened.size()}
    <td><#list opened.classes() as each><#assign plan = each.plan()>
      <div>${each.name()}: <#if row.closed??><#assign count = row.closed.classes()[each?index]><b>${count.defectives()}</b> in </#if>${plan.n()}
        (${plan.ac()}/${plan.re()}), ${plan.severity()}<#if row.closed?? && !count.decided()>, unfinished</#if></div>
    </#list>
    <td><#if !row.closed??>open<#elseif row.closed.accepted()><b class="accept">accepted</b><#else><b class="reject">rejected</b></#if>
  </#list>
</table>
<h2>Changes of severity</h2>
<#list changes?reverse>
<table class="data">
  <thead><tr><th>When<th>AQL<th>Change<th>Cause</thead>
  <#items as change><#assign cause = change.cause()>
  <tr><td>${when(cause.at())}<td>${change.aql()}<td>${change.from()} to <b>${change.to()}</b>
    <td><#if cause.lot()?has_content>${cause.lot()} was ${cause.event().accepted()?then("accepted", "rejected")}<#else>Decided by ${cause.by()}: <span class="typed">${cause.event().reason()}</span></#if>
  </#items>
</table>
<#else>
<p>None: inspection has been normal throughout.
</#list>
<h2>Drift in the measurements<#if lots?size gt charted> <small>the latest ${charted} lots</small></#if></h2>
<#list drifts>
<p class="small">Each point is a lot's mean, and its bar runs from the least reading to the greatest. Shift is the mean against that of the first lot in the table.
<#items as drift><#assign first = drift.rows[0].readings.mean()>
<section>
<h3><@parts.quantity drift.quantity/> <small>${drift.quantity.name()}: ${drift.quantity.limit().describe()}</small></h3>
<div class="charts">
  <figure><@parts.chart drift.chart "Each lot's mean and range against the limits"/></figure>
  <table class="data small drift">
    <thead><tr><th>No.<th>Lot<th class="n">n<th class="n">Mean<th class="n">s<th class="n">Shift<th class="n">Ppk</thead>
    <#list drift.rows as row><#assign readings = row.readings>
    <tr><td>${row.number}<td>${row.id}<td class="n">${readings.values()?size}<td class="n">${figure(readings.mean())}<td class="n">${figure(readings.deviation())}
      <td class="n"><#if row?is_first || first?abs lt 0.000001>–<#else>${(100 * (readings.mean() - first) / first?abs)?string("+0.0;-0.0")} %</#if><td class="n"><@parts.ppk readings/>
    </#list>
  </table>
</div>
</section>
</#items>
<@parts.ppkMethod/>
<#else>
<p>No current or brightness has been measured.
</#list>
</@parts.sheet>
