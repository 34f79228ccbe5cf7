<#-- What a lot's pages share. -->
<#assign headline = {"accept": "ACCEPTED", "reject": "REJECTED", "open": "DRAFT: NO DECISION"}[decision]>

<#macro units count>${count} unit<#if count != 1>s</#if></#macro>

<#-- A printable page. Browsers repeat a table's head on every sheet, and so the banner. -->
<#macro sheet title draft=false>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="oledqa">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title><#if terms.simulated()>SIMULATED: </#if><#if draft>DRAFT: </#if>${title}</title>
<link rel="icon" href="data:,">
<style><#include "sheet.css" parse=false></style>
</head>
<body>
<table class="sheet" role="presentation">
<thead><tr><td>
  <#if terms.simulated()><div class="banner simulated"><b>SIMULATED</b> These results come from the emulator. No real module was tested.</div></#if>
  <#if draft><div class="banner"><b>DRAFT</b> The lot is still open. Not to be signed.</div></#if>
  <div class="running"><span>${title}</span><span>Made from the records on ${when(now)}</span></div>
</thead>
<tbody><tr><td>
<nav><a href="certificate.html">Certificate of ${lot.id()}</a> <a href="index.html">Results and evidence</a> <a href="history.html">Supplier's history</a></nav>
<#nested>
</table>
</body>
</html>
</#macro>

<#-- Why the lot stands as it does. -->
<#macro grounds>
<#if decision == "open">
  <#if lot.rejectionCertain()>Rejection is already certain, but the lot has not been closed.
  <#elseif lot.outstanding()?has_content>The inspection is not finished.
  <#else>The sample is complete, but the lot has not been closed.</#if>
<#elseif decision == "reject">
  <#list rulings?filter(each -> each.result() == "reject") as each>
  The ${each.name()} class has ${each.defectives()} defective<#if each.defectives() != 1>s</#if>, and its plan rejects at ${each.plan().re()}.
  </#list>
  <#if rulings?filter(each -> each.inspected() lt each.plan().n())?has_content>
  Inspection was curtailed: it stopped once rejection was certain, so the counts are of a part of the sample.
  </#if>
<#else>
  Every class has fewer defectives than its rejection number.
  <#list rulings?filter(each -> each.defectives() gt each.plan().ac()) as each>
  The ${each.name()} count lies between Ac and Re, which accepts the lot and ends reduced inspection.
  </#list>
</#if>
</#macro>

<#macro counts class>
<table class="${class}">
  <thead><tr><th>Class<th>AQL<th>Inspected<th>Defectives<th>Ac<th>Re<th>Result<th>Next lot</thead>
  <#list rulings as each>
  <tr><td>${each.name()}<td>${each.plan().aql()}<td>${each.inspected()} of ${each.plan().n()}<td><b>${each.defectives()}</b>
    <td>${each.plan().ac()}<td>${each.plan().re()}<td><b class="${each.result()}">${each.result()}</b><td>${each.nextSeverity()!"–"}
  </#list>
</table>
</#macro>

<#macro chart source alt>
<#if source?has_content><img src="${source}" alt="${alt}">
<#else><p class="notice">No chart: Java found no fonts. Install fontconfig and a font, and make the report again.</p></#if>
</#macro>

<#macro quantity it>${it.check()} ${it.title()}<#if it.reading() gt 1>, reading ${it.reading()}</#if></#macro>

<#macro ppk readings><#if readings.ppk()??>${readings.ppk()?string("0.00")}<#if readings.values()?size lt 30>*</#if><#else>–</#if></#macro>

<#macro ppkMethod>
<p class="small">Ppk is the distance from the mean to the nearer limit, in units of three sample standard deviations (s).
It assumes a normal spread, includes failed units, and has no part in the decision. * marks fewer than 30 readings; – means no limit or no spread.
</#macro>
