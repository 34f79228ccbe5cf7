<#import "lot-parts.ftlh" as parts>
<#import "certificate-defects.ftlh" as found>
<#import "certificate-basis.ftlh" as basis>
<#assign dispositionWords = {"STOCK": "Release to stock", "RETURN": "Return to the supplier", "SCREEN": "Screen every unit", "CONCESSION": "Use under concession"}>
<#macro disposition>
<#list dispositions?reverse as entry>
<p><b>${dispositionWords[entry.event().disposition().name()]}</b><#if !entry?is_first> (superseded)</#if>,
  by ${entry.by()}, ${when(entry.at())}<#if entry.event().note()?has_content>: <span class="typed">${entry.event().note()}</span></#if>
<#else>
<p>None has been recorded.
</#list>
</#macro>
<#macro signatures roles>
<table class="sign">
  <thead><tr><th><th>Name<th>Signature<th>Date</thead>
  <#list roles as role><tr><td>${role}<td><td><td></#list>
</table>
</#macro>
<@parts.sheet title="Inspection certificate ${lot.id()}" draft=(decision == "open")>
<h1>Incoming inspection certificate ${lot.id()}</h1>
<div class="decision ${decision}">
  <strong>${parts.headline}</strong>
  <p>${terms.size()} of ${terms.part()} from ${terms.supplier()}.
  <p><@parts.grounds/>
  <#if decision == "reject"><p>The <a href="#ncr">nonconformance report</a> is at the end.</#if>
  <#if terms.waivers()?has_content><p><b>Read this with its <a href="#waivers">waivers</a>.</b></#if>
  <#if corrections?has_content><p><b>Read this with the <a href="#corrections">corrections</a> made after closing.</b></#if>
</div>
<#if decision == "open"><#list lot.outstanding()>
<h2>Outstanding</h2>
<ul><#items as line><li>${line}</#items></ul>
</#list></#if>
<dl class="facts">
  <dt>Supplier<dd>${terms.supplier()}
  <dt>Part<dd>${terms.part()}
  <dt>Order<dd>${terms.order()?has_content?then(terms.order(), "not recorded")}
  <dt>Date code<dd>${terms.dateCode()?has_content?then(terms.dateCode(), "not recorded")}
  <dt>Lot size<dd>${terms.size()}
  <dt>Resubmission<dd><#if terms.resubmits()??>of ${terms.resubmits()}; not counted for switching<#else>no</#if>
  <dt>Inspector<dd>${lot.opened().by()}
  <dt>Opened<dd>${when(lot.opened().at())}
  <dt>Tested by<dd>${people?join(", ", "no one yet")}
  <dt>Closed<dd><#if lot.closed().isPresent()>${when(lot.closed().get().at())}, by ${lot.closed().get().by()}<#else>not yet</#if>
</dl>

<section>
<h2>Plan</h2>
<p>${terms.standard().name()}, single sampling, level ${terms.level()}, code letter ${rulings[0].plan().letter()}.
<table class="data">
  <thead><tr><th>Class<th>AQL<th>Severity<th>Sample<th>Accept at most (Ac)<th>Reject at (Re)</thead>
  <#list rulings as each><#assign plan = each.plan()>
  <tr><td>${each.name()}<td>${plan.aql()}<td>${plan.severity()}<td>${plan.n()}<td>${plan.ac()}<td>${plan.re()}
  </#list>
</table>
<p class="small"><#list rulings as each><#list each.plan().explain() as line>${line} </#list></#list>
  <#list terms.notes() as note>${note} </#list>
  The units were picked at random, with the seed ${terms.seed()}. The limits and tests were frozen when the lot was opened, with the SHA-256 digest
  <code>${terms.frozen()}</code>.
  <#list terms.glue() as glue>Its own steps were those of <span class="typed">${glue.path()}</span>, with the digest <code>${glue.digest()}</code>. </#list>
</section>
<section>
<h2>Counts against Ac and Re</h2>
<@parts.counts class="data"/>
<p class="small">A unit counts once, in the worst class in which it has a defect. A class with a smaller sample counts only the first units drawn.
  A unit is inspected once it has been both tested and looked over.
</section>
<#if decision != "open">
<section>
<h2>Disposition <small>what is done with the goods; it does not change the decision</small></h2>
<@disposition/>
</section>
</#if>
<#list corrections>
<h2 id="corrections">Corrections <small>the record itself stays as it was</small></h2>
<#items as entry><p>${when(entry.at())}, by ${entry.by()}: <span class="typed">${entry.event().note()}</span></#items>
</#list>

<#list terms.waivers()>
<section>
<h2 id="waivers">Waivers <small>frozen with the lot; these checks were not made on any unit</small></h2>
<table class="data">
  <thead><tr><th>Check<th>Waived by<th>Reason</thead>
  <#items as id, waiver>
  <tr><td>${id}<#list requirements?filter(each -> each.id() == id) as each> ${each.title()}</#list><td>${waiver.by()}<td><span class="typed">${waiver.reason()}</span>
  </#items>
</table>
</section>
</#list>

<@found.pareto/>
<#if decision != "reject" && defects.defectives()?has_content>
<h2>Defective units</h2>
<@found.flawed defects.defectives()/>
</#if>
<#if defects.outside()?has_content>
<h2>Defects outside their class's sample <small>not counted</small></h2>
<@found.flawed defects.outside()/>
</#if>
<@found.dots/>
<@basis.measurements/>
<@basis.risks/>
<@found.retests/>
<h2>Checks for review <small>worth a person's look, but no ground to reject</small></h2>
<@found.ended outcomes=["review"] otherwise="None."/>
<@basis.instruments/>
<h2>Not checked</h2>
<#assign untested = lot.units()?filter(unit -> !unit.test().isPresent())?size>
<#assign unseen = lot.units()?filter(unit -> !unit.inspection().isPresent())?size>
<@found.ended outcomes=["not-checked", "error"] otherwise=(untested == lot.units()?size)?then("No unit was tested.", "No incoming check was left out on a unit that passed.")/>
<#assign moot = 0>
<#list requirements as each><#assign moot += each.rows()?filter(row -> row.moot())?size></#list>
<ul>
  <#if moot gt 0><li>${moot} of the checks on units that failed in any case. One fault can hide another, so those units may have more defects than are listed.</#if>
  <#if untested + unseen gt 0><li>Of the sample of ${lot.units()?size}, ${untested} had no test and ${unseen} no visual inspection.</#if>
  <#if terms.size() gt lot.units()?size><li>The <@parts.units terms.size() - lot.units()?size/> outside the sample.</#if>
  <li>Requirements beyond the incoming checks listed above, which belong to a first article's qualification.
  <li>Viewing angle, response time, lifetime, and the reliability tests (temperature, humidity, vibration, shock and static discharge). No bench here checks them.
</ul>
<section>
<h2>Sign-off</h2>
<#if decision == "open"><p>A draft is not signed. Close the lot, and make the certificate again.
<#else>
<p>${lot.id()}, ${terms.size()} of ${terms.part()} from ${terms.supplier()}: <b>${parts.headline}</b><#if terms.simulated()> (SIMULATED)</#if>.
<@signatures ["Inspector", "Quality manager"]/>
</#if>
</section>

<#if decision == "reject">
<h1 id="ncr">Nonconformance report NCR-${lot.id()}</h1>
<dl class="facts">
  <dt>Supplier<dd>${terms.supplier()}
  <dt>Part<dd>${terms.part()}
  <dt>Order<dd>${terms.order()?has_content?then(terms.order(), "not recorded")}
  <dt>Date code<dd>${terms.dateCode()?has_content?then(terms.dateCode(), "not recorded")}
  <dt>Rejected<dd>the whole lot of ${terms.size()}
  <dt>Raised<dd>${when(lot.closed().get().at())}, by ${lot.closed().get().by()}
</dl>
<h2>Nonconformance</h2>
<p><@parts.grounds/>
<@parts.counts class="data"/>
<#list requirements?filter(each -> each.outcome() == "fail")>
<h2>Requirements not met</h2>
<table class="data">
  <thead><tr><th>Found, and the requirement<th>Datasheet<th class="n">Units</thead>
  <#items as each><tr><td><b>${each.headline().get()}</b><div class="small">${each.id()} ${each.title()}</div><td>${each.section()?has_content?then(each.section(), "–")}<td class="n">${each.ended("fail")?size}</#items>
</table>
</#list>
<h2>Nonconforming units</h2>
<@found.flawed defects.defectives()/>
<section><h2>Disposition</h2><@disposition/></section>
<section>
<h2>Supplier's response</h2>
<table class="sign"><#list ["Containment", "Root cause", "Corrective action", "Due date"] as line><tr><td>${line}<td></#list></table>
<@signatures ["Quality manager", "For the supplier"]/>
</section>
</#if>
</@parts.sheet>
