<#if check.headline().isPresent()>
<p>Found by ${check.label()}</p>
</#if>
<#if check.outcome() == "review">
<p><span class="qa-badge qa-review">review</span> Worth a person's look, but no ground to reject.</p>
<#elseif check.outcome() == "not-checked">
<p><span class="qa-badge qa-not-checked">not checked</span> This says nothing about the unit, for or against.</p>
<#elseif check.outcome() == "error">
<p><span class="qa-badge qa-error">error</span> The bench, the link or the feature is at fault. Not counted against the unit.</p>
</#if>
<#list pictures![] as picture>
<figure class="qa-picture">
  <figcaption>
    <strong>${picture.name}</strong>
    <#if picture.name == "Difference">${dotsAtFault}. Places are (x,y), from 0 at the top left.</#if>
  </figcaption>
  <img alt="${picture.name}" data-attachment="${picture.source}">
</figure>
</#list>
<#list check.measurements()>
<table class="qa-table qa-measurements">
  <tr><th>Measurement<th>Value<th>Min<th>Typical<th>Max<th>Source<th>Outcome
  <#items as measurement>
  <#assign limit = measurement.limit()>
  <tr>
    <td>${measurement.name()}
    <td class="qa-figure"><strong>${figure(measurement.value())}</strong><#if measurement.uncertainty() != 0> ± ${figure(measurement.uncertainty())}</#if> ${limit.unit()}
    <#list [limit.min()!"", limit.typical()!"", limit.max()!""] as bound>
    <td class="qa-figure"><#if bound?is_number>${figure(bound)}<#else>–</#if>
    </#list>
    <td>${limit.source()}
    <td><span class="qa-badge qa-${measurement.outcome()}">${measurement.outcome()}</span>
  <#if measurement.remark()?has_content>
  <tr class="qa-remark"><td colspan="7">${measurement.remark()}
  </#if>
  </#items>
</table>
</#list>
<#if check.description()?has_content>
<p class="qa-description">${check.description()}</p>
</#if>
<dl class="qa-facts">
  <dt>Check<dd>${check.label()}, in ${check.topic()}
  <#if check.section()?has_content>
  <dt>Datasheet<dd>${check.section()}
  </#if>
  <#if check.defect()??>
  <dt><#if check.outcome() == "fail">Defect<#else>Defect if failed</#if>
  <dd>${check.defect().item()} (${check.defect().aqlClass()}, AQL ${check.defect().aql()})
  </#if>
  <#if check.observers()?has_content>
  <dt>Observed by<dd>${check.observers()?join("; ")}
  </#if>
  <dt>Bench time<dd>${figure(check.benchSeconds())} s
  <#if check.tags()?has_content>
  <dt>Tags<dd>${check.tags()?join(", ")}
  </#if>
</dl>
