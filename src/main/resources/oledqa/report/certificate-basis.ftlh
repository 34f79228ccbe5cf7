<#-- The parts of the certificate that say what the decision rests on. -->
<#import "lot-parts.ftlh" as parts>

<#macro measurements>
<h2>Current and brightness</h2>
<#list histograms>
<div class="charts">
  <#items as each><#local readings = each.readings limit = each.readings.quantity().limit()>
  <figure>
    <figcaption><b><@parts.quantity readings.quantity()/>: Ppk <@parts.ppk readings/></b><br>
      ${readings.quantity().name()?cap_first}: ${limit.describe()} (${limit.source()}<#if !limit.binding()>; not binding</#if>).<br>
      n ${readings.values()?size}, mean ${figure(readings.mean())}, s ${figure(readings.deviation())}, from ${figure(readings.least())} to ${figure(readings.most())}.
    </figcaption>
    <@parts.chart each.chart "Histogram of the readings against their limits"/>
  </figure>
  </#items>
</div>
<@parts.ppkMethod/>
<#else>
<p>No current or brightness was measured.
</#list>
</#macro>

<#macro risks>
<section>
<h2>Operating characteristic</h2>
<div class="curve"><@parts.chart curve "The chance of accepting a lot, against its percent defective"/></div>
<p class="small"><#list rulings as each>
  The ${each.name()} plan accepts 95 % of lots from a process that is ${each.plan().qualityAcceptedAt(0.95)?string("0.00")} % defective,
  and 10 % at ${each.plan().qualityAcceptedAt(0.1)?string("0.00")} %.
</#list>
  Acceptance does not mean that the lot is free of defects.
</section>
</#macro>

<#macro remarks all>
<#local named = 3>
<#list all[0..*named] as line><div class="remark">${line.text()?cap_first} (<@parts.units line.units()/>).</div></#list>
<#if all?size gt named><div class="remark">And ${all?size - named} more, in the export.</div></#if>
</#macro>

<#macro instruments>
<h2>Checks made <small>units by outcome</small></h2>
<table class="data small">
  <thead><tr><th>Check<th class="n">Pass<th class="n">Fail<th class="n">Review<th class="n">Not checked<th class="n">Error</thead>
  <#list requirements as each>
  <tr><td>${each.id()} ${each.title()}<@remarks each.remarks()/><#list ["pass", "fail", "review", "not-checked", "error"] as outcome><td class="n">${each.ended(outcome)?has_content?then(each.ended(outcome)?size, "–")}</#list>
  </#list>
</table>
<section>
<h2>Instruments and calibration</h2>
<#list bench.benches() as each>
<p><b>${each.name()?cap_first}</b>: <@parts.units each.units()/>.
<#list each.instruments()>
<ul><#items as line><li>${line.text()}<#if line.units() != each.units()> (<@parts.units line.units()/>)</#if></#items></ul>
<#else>
${terms.simulated()?then("Its instruments are simulated, and have no calibration.", "No instrument or calibration is on record.")}
</#list>
<#else>
<p>No unit was tested.
</#list>
</section>
<section>
<h2>Conditions of the visual inspection</h2>
<#list conditions as line><p>${line.text()?has_content?then(line.text()?cap_first, "None were recorded")} (<@parts.units line.units()/>).
<#else><p>No unit was inspected by eye.
</#list>
</section>
<section>
<h2>Stand-ins, house limits and notes</h2>
<#if houseLimits?has_content || bench.notes()?has_content>
<ul>
  <#list houseLimits as line><li>${line}</#list>
  <#list bench.notes() as line><li>${line.text()} (<@parts.units line.units()/>)</#list>
</ul>
<#else><p>None.
</#if>
</section>
</#macro>
